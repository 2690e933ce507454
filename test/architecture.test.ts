import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ESLint } from "eslint";
import ts from "typescript";
import typescriptEslint from "typescript-eslint";
import { expect, test } from "vitest";

const TOP = join(import.meta.dirname, "..");
const read = (path) => readFileSync(join(TOP, path), "utf8");
const manifest = (name) => JSON.parse(read(`packages/${name}/package.json`));

test("no source file imports itself through others, not even for a type", () => {
  const finished = new Set();
  const follow = (file, trail) => {
    expect(trail).not.toContain(file);
    if (finished.has(file)) return;
    for (const { fileName } of ts.preProcessFile(read(file)).importedFiles) {
      if (/^\..*\.ts$/.test(fileName)) follow(join(dirname(file), fileName), [...trail, file]);
    }
    finished.add(file);
  };
  for (const name of readdirSync(join(TOP, "packages"))) {
    const source = `packages/${name}/src`;
    for (const path of readdirSync(join(TOP, source), { recursive: true })) {
      if (path.endsWith(".ts")) follow(join(source, path), []);
    }
  }
  expect(finished.size).toBeGreaterThan(200);
});

test.each([
  ["core/src/text/a.ts", "../model/problem.ts", true],
  ["core/src/model/a.ts", "../text/lines.ts", false],
  ["core/src/note/a.ts", "../engine/graphviz.ts", false],
  ["core/src/picture/dark/a.ts", "../../pair/pair.ts", false],
  ["core/src/pair/a.ts", "../index.ts", false],
  ["core/src/pair/a.ts", "node:fs", false],
  ["core/src/node/a.ts", "node:fs", true],
  ["cli-publish/src/a.ts", "@dotpair/core/node", true],
  ["cli-publish/src/a.ts", "../../core/src/pair/pair.ts", false],
  ["cli-publish/src/a.ts", "@dotpair/joplin", true],
  ["cli-publish/src/a.ts", "../../joplin/src/ids.ts", false],
  ["joplin/src/a.ts", "../../cli-publish/src/usage.ts", false],
  ["obsidian-plugin/src/a.ts", "@dotpair/joplin", false],
  ["obsidian-plugin/src/a.ts", "@dotpair/remark-graphviz", false],
])("the linter lets %s import %s: %s", async (file, imported, allowed) => {
  const overrideConfig = typescriptEslint.configs.disableTypeChecked;
  const eslint = new ESLint({ cwd: TOP, overrideConfig });
  const code = `export { a } from "${imported}";\n`;
  const [{ messages }] = await eslint.lintText(code, { filePath: `packages/${file}` });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(allowed ? [] : ["no-restricted-imports"]);
});

test("the remark package asks for the versions that the core is tested with", () => {
  const core = manifest("core").dependencies;
  const shared = Object.entries(manifest("remark-graphviz").dependencies).filter(
    ([name]) => name in core,
  );
  expect(core).toMatchObject(Object.fromEntries(shared));
});

test("the remark package bundles only the rasteriser, MathJax, the fonts and the JSON parser, and lists their versions", () => {
  const notices = ["dist", "dist/worker"]
    .map((folder) => read(`packages/remark-graphviz/${folder}/THIRD-PARTY-NOTICES.txt`))
    .join("\n");
  const listed = Array.from(notices.matchAll(/^Name: (.*)\nVersion: \d/gm), ([, name]) => name);
  expect(listed.sort()).toEqual([
    ...["arimo", "cousine", "tinos"].map((font) => `@expo-google-fonts/${font}`),
    "@mathjax/mathjax-tex-font",
    "@mathjax/src",
    "@resvg/resvg-wasm",
    // Its entry for Node would fail in a user's bundle before we could say what is wrong.
    "jsonc-parser",
  ]);
});
