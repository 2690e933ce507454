import { existsSync, rmSync, statSync } from "node:fs";
import { parseTar } from "nanotar";
import { describe, expect, test } from "vitest";
import { dotpair, eventually, startDotpair } from "../../../test-support/command.ts";
import { fence, folder } from "../../../test-support/folder.ts";

const NOTES = {
  "Notes/a.md": `---
title: A "title"
tags: [One]
created: 2010-05-06T07:08:09Z
updated: 2024-01-02T03:04:05Z
---
${fence()}
[b](sub/b.md#x) [log](log.txt)
`,
  "Notes/sub/b.md": "---\ncreated: 2020-01-01T00:00Z\nupdated: 2020-01-01T00:00Z\n---\nb\n",
  "Notes/log.txt": "log\n",
};

const publish = (made, ...args) => dotpair(made.root, ["publish", "joplin", "Notes", ...args]);
const under = (made, top) =>
  Object.fromEntries(Object.entries(made.snapshot()).filter(([path]) => path.startsWith(top)));

describe("--out", () => {
  test("writes the stored format, and ends with how to import it", async () => {
    const made = folder(NOTES);
    const { stdout } = publish(made, "--out", "out");
    expect(stdout).toBe(`1 diagram in 2 notes: 1 picture drawn, 3 files written.

To import it in Joplin's desktop app:
  File > Import > MD - Markdown + Front Matter (Directory), then choose ${made.at("out/Notes")}
In the terminal app:
  joplin mkbook Notes && joplin import ${made.at("out/Notes")} --format md_frontmatter
`);
    const files = Object.entries(under(made, "out/")).map(
      ([path, text]) => `==> ${path}\n${path.endsWith(".svg") ? "" : text}`,
    );
    await expect(files.join("\n")).toMatchFileSnapshot("golden/folder.txt");
    expect(under(made, "Notes/")).toEqual(NOTES);
  });

  test("--json has the fields of the other commands, and `import`", () => {
    const { json } = publish(folder(NOTES), "--out", "out", "--json");
    expect(Object.keys(json).join(" ")).toBe(
      "ok dryRun notes diagrams changed drawn removed import problems",
    );
    expect(Object.keys(json.import)).toEqual(["command", "menu"]);
  });

  test("refreshes its folder, and removes only what it put there", () => {
    const made = folder(NOTES);
    publish(made, "--out", "out");
    const nothing = { changed: [], drawn: [], removed: [] };
    expect(publish(made, "--out", "out", "--json").json).toMatchObject(nothing);

    made.write("out/Notes/mine.md", "mine");
    made.write("Notes/a.md", fence("digraph { other }"));
    rmSync(made.at("Notes/sub"), { recursive: true });
    const before = made.snapshot();
    const planned = publish(made, "--out", "out", "--json", "--dry-run").json;
    expect(made.snapshot()).toEqual(before);
    expect(publish(made, "--out", "out", "--json").json).toEqual({ ...planned, dryRun: false });

    publish(made, "--out", "fresh");
    const names = (top) => Object.keys(under(made, top)).map((path) => path.slice(top.length));
    expect(names("out/")).toEqual([...names("fresh/"), "Notes/mine.md"]);
    expect(existsSync(made.at("out/Notes/sub"))).toBe(false);
  });

  test.each([
    [{ "out/mine.md": "mine" }, "not made by Dotpair"],
    [{ out: "a file" }, "not a folder"],
    [{ "out/.dotpair-joplin.json": { version: 2, files: [] } }, "newer Dotpair"],
    [{ "out/.dotpair-joplin.json": { version: 1, files: ["../Notes/a.md"] } }, "damaged"],
  ])("refuses %j, even with --force", (files, words) => {
    const made = folder({ ...NOTES, ...files });
    const before = made.snapshot();
    expect(publish(made, "--out", "out", "--force")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(words),
    });
    expect(made.snapshot()).toEqual(before);
  });

  test("an import folder among the notes is not taken for notes", () => {
    const made = folder(NOTES);
    publish(made, "--out", "Notes/out");
    expect(publish(made, "--out", "Notes/out", "--json").json.notes).toBe(2);
    expect(publish(made, "--jex", "a.jex", "--json").json.notes).toBe(2);
  });

  test("keeps the importer from files outside, and warns where a fence would be rewritten", () => {
    const label =
      'digraph { a [label=<<TABLE><TR><TD><img src="../../icon.svg"/></TD></TR></TABLE>>] }';
    const made = folder({
      "icon.svg": "outside",
      "Notes/link.md": "![](../../icon.svg)",
      "Notes/label.md": fence(label, "dot render=false"),
      "Notes/line.md": fence('<a id="x"/>', "html"),
      "Notes/tag.md": '<a href="C%23/a.md">a</a>',
      "Notes/C#/a.md": "",
    });
    const { json } = publish(made, "--out", "out", "--json");
    expect(json.problems.map(({ path, rule }) => `${path} ${rule}`)).toEqual([
      "Notes/label.md import",
      "Notes/line.md import",
      "Notes/link.md link",
      "Notes/tag.md import",
    ]);
    const copy = json.changed.find((path) => path.includes("link-"));
    expect(made.read(copy)).toContain("![](..%2F..%2Ficon.svg)");
  });

  test("--watch refreshes it", async () => {
    const made = folder(NOTES);
    const running = startDotpair(made.root, ["publish", "joplin", "Notes", "-o", "out", "-w"]);
    await eventually(() => expect(running.stdout).toContain("Watching"));
    made.write("Notes/sub/b.md", "edited");
    await eventually(() => expect(running.stdout).toContain("wrote out/Notes/sub/b-"));
    expect(Object.values(under(made, "out/Notes/sub/"))).toEqual([
      expect.stringMatching(/edited$/),
    ]);
    expect(running.stdout.match(/joplin import/g)).toHaveLength(1);
  });
});

describe("--jex", () => {
  test("writes the stored format, and ends with how to import it", async () => {
    const made = folder(NOTES);
    const { stdout } = publish(made, "--jex", "new/it's.jex");
    expect(stdout).toContain("File > Import > JEX - Joplin Export File");
    expect(stdout).toContain(`joplin import '${made.at("new/it")}'\\''s.jex' --format jex\n`);
    // A picture's bytes, and so its size, may change with Graphviz.
    const entries = parseTar(made.bytes("new/it's.jex")).map(
      ({ name, text }) =>
        `==> ${name}\n${name.endsWith(".svg") ? "" : text.replace(/(?<=svg\nsize: )\d+/, "…")}\n`,
    );
    await expect(entries.join("\n")).toMatchFileSnapshot("golden/archive.txt");
  });

  test("is not written again, nor in a dry run", () => {
    const made = folder(NOTES);
    expect(publish(made, "--jex", "a.jex", "-n").stdout).toContain("would write a.jex");
    expect(existsSync(made.at("a.jex"))).toBe(false);
    publish(made, "--jex", "a.jex");
    const { ino } = statSync(made.at("a.jex"));
    expect(publish(made, "--jex", "a.jex").stdout).toContain("up to date");
    expect(statSync(made.at("a.jex")).ino).toBe(ino);
    made.write("Notes/sub/b.md", "edited");
    expect(publish(made, "--jex", "a.jex", "--json").json.changed).toEqual(["a.jex"]);
  });

  test("replaces somebody else's archive only with --force", () => {
    const made = folder({ ...NOTES, "backup.jex": "precious" });
    expect(publish(made, "--jex", "backup.jex").status).toBe(2);
    expect(made.read("backup.jex")).toBe("precious");
    expect(publish(made, "--jex", "backup.jex", "--force").status).toBe(0);
    expect(parseTar(made.bytes("backup.jex")).length).toBeGreaterThan(0);
  });
});

test.each([
  [[], "give one of"],
  [["--out", "o", "--jex", "a.jex"], "give one of"],
  [["--out", "o", "--prune"], "--prune goes with --api"],
  [["--out", "o", "--url", "x"], "--url goes with --api"],
  [["--out", "o", "--notebook", "../up"], "--notebook must be a name"],
  [["--out", "o", "--notebook", " "], "--notebook must be a name"],
  [["--out", "."], "SOURCE is inside --out"],
  [["--jex", "Notes/a.md", "--force"], "ends in .jex"],
])("%j is wrong usage", (args, words) => {
  const made = folder(NOTES);
  expect(publish(made, ...args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(words),
  });
  expect(made.snapshot()).toEqual(NOTES);
});

test("a SOURCE without notes says so, and writes nothing", () => {
  const made = folder({ "Notes/a.txt": "" });
  expect(publish(made, "--out", "out").stdout).toMatch(/^No notes found.*\n$/);
  expect(publish(made, "--jex", "a.jex").stdout).toMatch(/^No notes found.*\n$/);
  expect(made.files()).toEqual(["Notes/a.txt"]);
});
