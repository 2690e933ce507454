import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { createLinter } from "actionlint";
import { expect, test } from "vitest";
import { inside, read } from "../test-support/checkout.ts";
import { folder } from "../test-support/folder.ts";
import { CHECKOUT } from "../test-support/install.ts";

test.each(inside(".github/workflows"))("actionlint finds nothing in %s", async (path) => {
  // This actionlint is older than GitHub's permission for attestations.
  const findings = async (text) =>
    (await createLinter())(text, path)
      .map(({ message }) => message)
      .filter((message) => !message.startsWith('unknown permission scope "attestations"'));
  expect(await findings(read(path))).toEqual([]);
  expect(await findings(read(path).replace("runs-on", "run-on"))).not.toEqual([]);
});

test("the release notes have the packages' version as their newest", () => {
  const { version } = JSON.parse(read("package.json"));
  expect(/^## (\d.*)/m.exec(read("CHANGELOG.md"))[1]).toBe(version);
});

test("Dependabot watches the engine, which two packages pin to one version", () => {
  const engine = "@hpcc-js/wasm-graphviz";
  const [core, remark] = ["core", "remark-graphviz"].map(
    (name) => JSON.parse(read(`packages/${name}/package.json`)).dependencies[engine],
  );
  expect(core).toMatch(/^[\d.]+$/);
  expect(remark).toBe(core);
  expect(read(".github/dependabot.yml")).toContain(`dependency-name: "${engine}"`);
});

test("the build script prints no warning, and does print a build's own", () => {
  const build = (code) => {
    const { root, files } = folder({
      "package.json": { name: "a", type: "module" },
      "src/index.ts": code,
    });
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [join(CHECKOUT, "scripts/build.js")],
      { cwd: root, encoding: "utf8" },
    );
    expect([status, files()]).toEqual([0, expect.arrayContaining(["dist/index.mjs"])]);
    return stdout + stderr;
  };
  expect(build("export const a = 1;")).toBe("");
  expect(build('export const a = eval("1");')).toContain("eval");
});

test("one command sets the version in every file that holds it", () => {
  const old = JSON.parse(read("package.json")).version;
  const grep = ["grep", "-lF", old, "--", ":!*lock*", ":!*.test.ts", ":!*/fixtures/*", ":!*.svg"];
  const paths = spawnSync("git", grep, { cwd: CHECKOUT, encoding: "utf8" }).stdout.match(/.+/g);
  const copy = folder(Object.fromEntries(paths.map((path) => [path, read(path)])));
  copy.write("docs/install.md", `npm install dotpair-${old}.tgz`);
  copy.write("CHANGELOG.md", `## Unreleased\n\n## ${old}\n`);
  const setVersion = (version) =>
    spawnSync(process.execPath, [join(CHECKOUT, "scripts/set-version.js"), version], {
      cwd: copy.root,
    }).status;

  const before = copy.snapshot();
  expect(["v98.7.6", "98.7", "98.7.6-beta", "98.7.6."].map(setVersion)).toEqual([2, 2, 2, 2]);
  expect(copy.snapshot()).toEqual(before);
  expect(setVersion("98.7.6")).toBe(0);
  const holding = (version) => copy.files().filter((path) => copy.read(path).includes(version));
  expect(holding(old)).toEqual(["CHANGELOG.md", "versions.json"]);
  expect(holding("98.7.6")).toEqual(copy.files());
});
