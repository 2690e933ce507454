// Names, links and settings files as people really have them.

import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { dotpair } from "../../../test-support/command.ts";
import { fence, folder } from "../../../test-support/folder.ts";

const F = fence();
const run = (root, ...args) => dotpair(root.root, [...args, "--json"]).json;

test.each(["README.md", "shortcut", "shortcut/index.md", "."])(
  "a linked note has one answer, also as %s",
  (path) => {
    const root = folder({
      "docs/guide/index.md": F,
      "dotpair.config.json": { attachments: "assets" },
    });
    symlinkSync("docs/guide/index.md", root.at("README.md"));
    symlinkSync("docs/guide", root.at("shortcut"));
    expect(run(root, "render", path).ok).toBe(true);
    expect(root.read("README.md")).toContain("](../../assets/dot-");
    expect([".", "README.md", "shortcut"].map((named) => run(root, "check", named).ok)).toEqual([
      true,
      true,
      true,
    ]);
  },
);

test.each(["mkdocs.yml", "site/mkdocs.yaml"])("%s makes admonitions hold diagrams", (config) => {
  const note = `!!! note\n\n${F.replace(/^(?=.)/gm, "    ")}`;
  const root = folder({ [config]: "", "site/docs/a.md": note });
  expect(run(root, "render", "site/docs")).toMatchObject({
    changed: ["site/docs/a.md"],
    problems: [],
  });
});

test("a config may have comments and trailing commas", () => {
  const config = '// Ours.\n{ "attachments": "a//b", /* Why. */ "ignore": ["x",], }';
  const root = folder({ "a.md": F, "dotpair.config.json": config });
  expect(run(root, "render").drawn).toEqual([expect.stringMatching(/^a\/b\/dot-/)]);
});

test.each([
  ['{\n  // Ours.\n  "scale": "big"\n}', "3:3: scale must be"],
  [
    '{\n  "themes": {\n    "mine": { "nodes": {} }\n  }\n}',
    '3:15: unknown option "themes.mine.nodes"',
  ],
  ['{\n  "ignore": [\n    1\n  ]\n}', "3:5: ignore.0 must be"],
  ['{\n  "theme": "sfot"\n}', "2:3: theme must be"],
  ['{\n  "a": 1\n  "b": 2\n}', "3:3: not valid JSON: comma expected"],
])("an error in the config has its line: %j", (config, error) => {
  expect(run(folder({ "dotpair.config.json": config }), "render").error).toContain(
    `dotpair.config.json:${error}`,
  );
});

test.each([
  [["render", "\x1b[2Jgone"], {}],
  [["render", "--\x1b[2J"], {}],
  [["render", "--engine", "\x1b[2J"], {}],
  [["\x1b[2J"], {}],
  [["render"], { "dotpair.config.json": { "\x1b[2J": 1 } }],
])("an escape in a usage error stays text: %j", (args, files) => {
  const { status, stderr } = dotpair(folder(files).root, args);
  expect([status, stderr.includes("\ufffd[2J"), stderr.includes("\x1b")]).toEqual([2, true, false]);
});

test("a name that is not UTF-8 gets an error that says so, and no picture is removed meanwhile", () => {
  const root = folder({ "a.md": F });
  const latin1 = (path) => Buffer.from(root.at(path), "latin1");
  run(root, "render");
  mkdirSync(latin1("b\xe4r"));
  for (const path of ["b\xe4r/c.md", "caf\xe9.md"]) writeFileSync(latin1(path), root.read("a.md"));
  root.write("a.md", root.read("a.md").replace("-> b", "-> c"));
  const { problems, changed, removed } = run(root, "render");
  const message = expect.stringContaining("its name is not UTF-8");
  expect([changed, removed]).toEqual([["a.md"], []]);
  expect(problems.filter(({ severity }) => severity === "error")).toMatchObject([
    { path: "b\ufffdr", message },
    { path: "caf\ufffd.md", message },
  ]);
  expect(run(root, "render", "caf\ufffd.md").error).toEqual(message);
});

test("--attachments takes a folder as Windows writes it", () => {
  const root = folder({ "notes/a.md": F });
  expect(run(root, "render", "--attachments", ".\\pics\\").drawn).toEqual([
    expect.stringMatching(/^notes\/pics\/dot-/),
  ]);
});

test.each([
  ["  ", 200, true],
  ["  ", 201, false],
  ["    ", 200, true],
  ["    ", 201, false],
])("a list indented by %j that is %i deep is accepted: %s", (step, depth, ok) => {
  const items = Array.from({ length: depth }, (_, level) => `${step.repeat(level)}- a\n`);
  const note = `${items.join("")}\n> ${F.replaceAll("\n", "\n> ")}`;
  expect(run(folder({ "a.md": note }), "render").ok).toBe(ok);
});

test("for a letter that no font has, only a command with --force advises it", () => {
  const root = folder({ "a.md": fence("graph { 漢 }"), "a.dot": "graph { 漢 }" });
  const adviceOf = (...args) =>
    dotpair(root.root, [...args, "-Tpng", "--json"], { env: { DOTPAIR_FONT_PATH: "" } }).json
      .problems[0].message;
  expect(adviceOf("render")).toMatch(/; install one, then draw again with --force$/);
  expect(adviceOf("draw", "a.dot", "-o", "a.png")).toMatch(/; install one, then draw again$/);
});
