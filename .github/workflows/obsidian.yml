name: Real Obsidian

on:
  workflow_dispatch:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  smoke:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: npm run setup
      - run: sudo apt-get update && sudo apt-get install -y xvfb herbstluftwm
      # Without a window manager, no window gets the focus.
      - name: Run the smoke steps
        working-directory: packages/obsidian-plugin/e2e-tests
        run: |
          npm install --no-package-lock
          xvfb-run --auto-servernum --server-args="-screen 0 1280x1024x24" \
            sh -c "herbstluftwm & node launch.js"
