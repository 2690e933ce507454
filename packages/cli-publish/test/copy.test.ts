import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { dotpair, eventually, startDotpair } from "../../../test-support/command.ts";
import { fence, folder } from "../../../test-support/folder.ts";

const F = fence("digraph G { a -> b }");
const anonymous = (text) => text.replace(/dot-[0-9a-f]{16}/g, "dot-HASH");
const run = (root, ...args) => dotpair(root.root, [...args, "--json"]).json;
const under = (root, prefix) =>
  root
    .files()
    .filter((path) => path.startsWith(prefix))
    .map((path) => anonymous(path.slice(prefix.length)));
const sourceOf = (root) =>
  Object.entries(root.snapshot()).filter(([path]) => !/^(out|vault)\//.test(path));

describe("render --out", () => {
  test("warns of a fence's file that has no place in the copy", () => {
    const files = { "docs/a.md": `\n${fence("", "dot file=../g.dot")}`, "g.dot": "graph { x }" };
    const root = folder({ "dotpair.config.json": "{}", ...files });
    expect(run(root, "render", ".", "--out", "whole").problems).toEqual([]);
    expect(run(root, "render", "docs", "--out", "out/one").problems).toMatchObject([
      { severity: "warning", rule: "input", path: "docs/a.md", line: 2 },
    ]);
    expect(under(root, "out/").filter((path) => path.endsWith(".dot"))).toEqual([]);
  });

  test("pairs a copy, with the files that it links to, and leaves the source alone", () => {
    const root = folder({
      "docs/a.md": `${F}\n![](<my photo.png>) [b](sub/b.md) [r][ref] <img src="x/y.gif"> \`![](code.png)\` [site](/guide)\n\n[ref]: r.pdf#page=2\n`,
      "docs/sub/b.md": fence("", "dot file=g.dot"),
      "docs/sub/g.dot": "graph { x }",
      ...Object.fromEntries(
        ["my photo.png", "x/y.gif", "r.pdf", "code.png", "unused.png"].map((name) => [
          `docs/${name}`,
          name,
        ]),
      ),
    });
    const before = sourceOf(root);
    expect(run(root, "render", "docs", "--out", "out", "-n").changed).toHaveLength(6);
    expect(under(root, "out/")).toEqual([]);
    expect(run(root, "render", "docs", "--out", "out").problems).toEqual([]);
    expect(under(root, "out/")).toEqual([
      ".dotpair-copies.json",
      "a.md",
      "attachments/dot-HASH.svg",
      "my photo.png",
      "r.pdf",
      "sub/attachments/dot-HASH.svg",
      "sub/b.md",
      "sub/g.dot",
      "x/y.gif",
    ]);
    expect(sourceOf(root)).toEqual(before);
    expect(anonymous(root.read("out/a.md"))).toBe(
      root
        .read("docs/a.md")
        .replace(F, `${F}\n![Graphviz diagram of a and b](attachments/dot-HASH.svg)\n`),
    );
    expect(run(root, "check", "out")).toMatchObject({ ok: true, diagrams: 2 });
    expect(run(root, "render", "docs", "--out", "out")).toMatchObject({ changed: [], drawn: [] });
  });

  test("an output folder inside the source is not copied into itself", () => {
    const root = folder({ "a.md": F });
    run(root, "render", "--out", "out");
    expect(run(root, "render", "--out", "out")).toMatchObject({ notes: 1, changed: [] });
  });

  test.each([".", "link"])("refuses to write over the source through %s", (out) => {
    const root = folder({ "a.md": F });
    symlinkSync(".", root.at("link"));
    expect(run(root, "render", "--out", out, "--force").error).toMatch(/would replace the source/);
    expect(root.snapshot()).toEqual({ "a.md": F });
  });
});

describe("publish obsidian", () => {
  const VAULT = { "vault/.obsidian/app.json": { attachmentFolderPath: "files" } };
  const publish = (root, source, ...more) =>
    run(root, "publish", "obsidian", source, "--vault", "vault", "--folder", "Docs", ...more);

  test("copies notes in the vault's style, with working links", () => {
    const root = folder({
      ...VAULT,
      ".git/HEAD": "",
      "docs/a.md": `${F}\n![](../shared/a%20b.png) ![[pic.png|40]] [[b]] ![](/docs/deep/pic.png) ![](gone.png)\n`,
      "docs/b.md": F,
      "docs/deep/pic.png": "1",
      "shared/a b.png": "2",
    });
    run(root, "render", "docs/b.md");
    root.write(
      "docs/b.md",
      root.read("docs/b.md").replace("![Graphviz diagram of a and b]", "![My words]"),
    );
    const before = sourceOf(root);
    expect(publish(root, "docs")).toMatchObject({
      ok: true,
      problems: [{ severity: "warning", rule: "link", path: "docs/a.md", line: 5 }],
    });
    expect(anonymous(root.read("vault/Docs/a.md"))).toBe(
      `${F}\n![[dot-HASH.svg|Graphviz diagram of a and b]]\n\n![](_linked/shared/a%20b.png) ![[pic.png|40]] [[b]] ![](deep/pic.png) ![](gone.png)\n`,
    );
    expect(anonymous(root.read("vault/Docs/b.md"))).toBe(`${F}\n![[dot-HASH.svg|My words]]\n`);
    expect(under(root, "vault/").slice(2)).toEqual([
      "Docs/_linked/shared/a b.png",
      "Docs/a.md",
      "Docs/b.md",
      "Docs/deep/pic.png",
      "files/dot-HASH.svg",
    ]);
    expect(sourceOf(root)).toEqual(before);
    expect(run(root, "check", "vault").ok).toBe(true);
  });

  test("picks up nothing from outside the root", () => {
    const root = folder({
      ...VAULT,
      "docs/a.md": "![](../private.png) ![](link.png)",
      "private.png": "x",
    });
    symlinkSync("../private.png", root.at("docs/link.png"));
    expect(publish(root, "docs")).toMatchObject({
      changed: ["vault/Docs/a.md"],
      problems: [{ rule: "link" }, { rule: "link" }],
    });
  });

  test("makes a note of a DOT file", () => {
    const dot = 'digraph Flow {\n  a [label="```"]\n}\n';
    const root = folder({ ...VAULT, "my [flow].gv": dot, "bad.dot": "digraph {\n  ->\n}" });
    publish(root, "my [flow].gv");
    expect(anonymous(root.read("vault/Docs/my [flow].md"))).toBe(
      `# my \\[flow\\]\n\n## Source\n\n\`\`\`\`dot\n${dot}\`\`\`\`\n\n## Rendered\n\n![[dot-HASH.svg|Flow]]\n`,
    );
    expect(publish(root, "bad.dot").problems).toMatchObject([
      { path: "bad.dot", line: 2, column: 3 },
    ]);
  });

  test("publishing again updates, and the old picture goes", () => {
    const root = folder({ ...VAULT, "docs/a.md": F });
    const [old] = publish(root, "docs").drawn;
    expect(publish(root, "docs").changed).toEqual([]);
    root.write("docs/a.md", fence("graph { x }"));
    expect(publish(root, "docs")).toMatchObject({ changed: ["vault/Docs/a.md"], removed: [old] });
    expect(JSON.parse(root.read("vault/.dotpair-copies.json"))).toEqual({
      version: 1,
      files: { "Docs/a.md": expect.stringMatching(/^[0-9a-f]{64}$/) },
    });
  });

  test("a fence that breaks keeps its last good picture in the vault", () => {
    const root = folder({ ...VAULT, "docs/a.md": F });
    publish(root, "docs");
    const before = root.read("vault/Docs/a.md");
    root.write("docs/a.md", `new text\n\n${fence("digraph G { a -> }")}`);
    expect(publish(root, "docs")).toMatchObject({ ok: false, removed: [] });
    expect(root.read("vault/Docs/a.md")).toBe(`new text\n\n${before.replace("-> b", "->")}`);
  });

  test("keeps what was edited in the vault, or is not ours, unless forced", () => {
    const root = folder({ ...VAULT, "docs/edited.md": "1", "docs/fine.md": "1" });
    publish(root, "docs");
    const theirs = {
      "vault/Docs/edited.md": "my edit",
      "vault/Docs/theirs.md": "my note",
      "vault/Docs/p.png": "my photo",
    };
    for (const [path, text] of Object.entries({
      ...theirs,
      "docs/edited.md": "2",
      "docs/fine.md": "![](p.png)",
      "docs/p.png": "x",
      "docs/theirs.md": F,
    })) {
      root.write(path, text);
    }
    expect(publish(root, "docs")).toMatchObject({
      ok: false,
      changed: ["vault/Docs/fine.md"],
      drawn: [],
      problems: [
        { path: "vault/Docs/edited.md", message: expect.stringContaining("was edited") },
        { path: "vault/Docs/p.png", rule: "conflict" },
        { path: "vault/Docs/theirs.md", message: expect.stringContaining("not put here") },
      ],
    });
    expect(root.snapshot()).toMatchObject(theirs);
    expect(publish(root, "docs", "--force")).toMatchObject({
      ok: true,
      changed: Object.keys(theirs).sort(),
    });
  });

  test.each([
    [["--vault", "docs"], /not a vault/],
    [["--vault", "vault", "--folder", "../x"], /inside the vault/],
    [[], /--vault/],
  ])("%j is wrong usage", (args, message) => {
    expect(
      run(folder({ ...VAULT, "docs/a.md": F }), "publish", "obsidian", "docs", ...args).error,
    ).toMatch(message);
  });
});

test.each([
  [["render", "docs", "--out", "out"], "out/a.md"],
  [["publish", "obsidian", "docs", "--vault", "vault"], "vault/a.md"],
])("%j follows changes with --watch", async (args, copy) => {
  const root = folder({ ".git/HEAD": "", "vault/.obsidian/app.json": {}, "docs/a.md": F });
  const running = startDotpair(root.root, [...args, "--watch"]);
  await eventually(() => expect(running.stdout).toContain("Watching"));
  root.write("docs/a.md", fence("graph New { x }"));
  await eventually(() => expect(running.stdout).toContain("removed"));
  expect([root.read(copy), root.pictures().length]).toEqual([expect.stringMatching(/!\[.*New/), 1]);
  running.child.kill("SIGINT");
  expect([await running.status, running.stderr]).toEqual([0, ""]);
});

test("a source that is a broken link is not replaced by its copy either", () => {
  const root = folder();
  symlinkSync("gone.md", root.at("a.md"));
  expect(dotpair(root.root, ["render", "a.md", "--out", "."])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("a copy would replace the source a.md"),
  });
});
