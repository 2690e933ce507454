// `npm run pack` builds Dotpair and fills release/ with the two npm tarballs and, in obsidian/, the
// files of the Obsidian plugin.
import { execSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const CHECKOUT = fileURLToPath(new URL("..", import.meta.url));
const RELEASE = join(CHECKOUT, "release");

function copy(from, to) {
  fs.cpSync(from, to, { recursive: true });
}

function read(path) {
  return fs.readFileSync(join(CHECKOUT, path), "utf8");
}

/** The pages for users, by their paths in the repository and in a package. */
const PAGES = [
  ...["CHANGELOG.md", "SECURITY.md"],
  ...fs.readdirSync(join(CHECKOUT, "docs")).map((name) => `docs/${name}`),
].filter((path) => path.endsWith(".md") && path !== "docs/architecture.md");

/** Drops screenshots with their captions, and makes plain text of links to what is not packed. */
function forPackage(path) {
  return read(path)
    .replace(/^!\[.*\]\(screenshots\/.*\)\n\n(?:_.*_\n\n)?/gm, "")
    .replace(/\[([^\]]+)\]\((?:\.\.\/(?!CHANGELOG|SECURITY)|architecture\.md)[^)]*\)/g, "$1");
}

/** Writes the manual into a package, so that its links need no repository. */
function addManual(staging) {
  copy(join(CHECKOUT, "docs/gallery"), join(staging, "docs/gallery"));
  for (const page of PAGES) {
    const text = forPackage(page);
    fs.writeFileSync(join(staging, page), text);
    for (const [, picture] of text.matchAll(/\]\((attachments\/[^)]+)\)/g)) {
      // An example may name a picture that does not exist.
      const file = join(CHECKOUT, "docs", picture);
      if (fs.existsSync(file)) copy(file, join(staging, "docs", picture));
    }
  }
}

function pack(name, staging) {
  const source = `packages/${name}`;
  const manifest = JSON.parse(read(`${source}/package.json`));
  for (const path of manifest.files) copy(join(CHECKOUT, source, path), join(staging, path));
  const readme = read(`${source}/README.md`).replaceAll("](../../", "](");
  fs.writeFileSync(join(staging, "README.md"), readme);
  addManual(staging);

  // These work only inside the workspace.
  delete manifest.scripts;
  delete manifest.devDependencies;
  manifest.files.push("docs", "CHANGELOG.md", "SECURITY.md");
  fs.writeFileSync(join(staging, "package.json"), `${JSON.stringify(manifest, undefined, 2)}\n`);

  const [{ filename }] = JSON.parse(execSync("npm pack --json", { cwd: staging }));
  copy(join(staging, filename), join(RELEASE, filename));
  console.log(`Packed release/${filename}`);
}

execSync("npm run -s setup", { cwd: CHECKOUT, stdio: "inherit" });
fs.rmSync(RELEASE, { recursive: true, force: true });
const temporary = fs.mkdtempSync(join(tmpdir(), "dotpair-pack-"));
try {
  for (const name of ["cli-publish", "remark-graphviz"]) pack(name, join(temporary, name));
} finally {
  fs.rmSync(temporary, { recursive: true, force: true });
}
copy(join(CHECKOUT, "packages/obsidian-plugin/dist"), join(RELEASE, "obsidian"));
console.log("Copied the Obsidian plugin to release/obsidian");
