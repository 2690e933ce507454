name: Release

# Obsidian needs a tag that is exactly the version, with no "v".
on:
  push:
    tags: ["[0-9]+.[0-9]+.[0-9]+"]

permissions:
  contents: read

jobs:
  release:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: write
      attestations: write
      # The provenance is signed with this.
      id-token: write
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - name: Check that every file has the tag's version
        run: |
          npm run set-version -- "$GITHUB_REF_NAME"
          git diff --exit-code
      - run: npm test
      - name: Name the repository, which npm compares with the provenance
        run: |
          for package in packages/cli-publish packages/remark-graphviz; do
            (cd "$package" && npm pkg set repository.type=git "repository.directory=$package" \
              "repository.url=git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git")
          done
      - run: npm run pack
      - name: Publish to npm, as its trusted publisher
        run: |
          for tarball in ./release/*.tgz; do
            npm publish "$tarball" --provenance --access public
          done
      - uses: actions/attest-build-provenance@v3
        with:
          subject-path: release/obsidian/*
      # Obsidian's plugin directory flags any file in a release besides the plugin's three.
      - name: Publish the Obsidian plugin and the release notes
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          awk -v title="## $GITHUB_REF_NAME" '/^## / { inside = ($0 == title); next } inside' CHANGELOG.md > "$RUNNER_TEMP/notes.md"
          gh release create "$GITHUB_REF_NAME" --verify-tag --notes-file "$RUNNER_TEMP/notes.md" \
            release/obsidian/*
