import { readdirSync, rmSync, symlinkSync } from "node:fs";
import { basename } from "node:path";
import { describe, expect, test } from "vitest";
import { dotpair } from "../../../test-support/command.ts";
import { fence, folder } from "../../../test-support/folder.ts";

const F = fence("digraph G { a -> b }");
const run = (root, ...args) => dotpair(root.root, [...args, "--json"]).json;

/** A paired note whose fence has been edited since. */
function edited(files = {}) {
  const root = folder({
    "dotpair.config.json": { ignore: ["ignored"] },
    ".gitignore": "build",
    "docs/a.md": F,
    ...files,
  });
  run(root, "render");
  const [old] = root.pictures();
  root.write("docs/a.md", root.read("docs/a.md").replace("-> b", "-> c"));
  return { root, old };
}

test("a replaced picture is removed", () => {
  const { root, old } = edited();
  expect(run(root, "render").removed).toEqual([old]);
  expect(root.pictures()).toHaveLength(1);
});

test.each([
  ["another note", "other.md", (name) => `![](docs/attachments/${name})`],
  [
    "a canvas",
    "board.canvas",
    (name) => JSON.stringify({ nodes: [{ type: "file", file: `docs/attachments/${name}` }] }),
  ],
  ["an ignored note", "ignored/b.md", (name) => `![[${name}]]`],
  ["a file that git ignores", "build/index.html", (name) => `<img src="${name}">`],
  ["the trash", ".trash/b.md", (name) => `![[${name}]]`],
  ["a file that is mostly zeros", "b.bin", (name) => `${"\0".repeat(3e6)}d\0dot-\0${name}\0\0`],
  ["a file in UTF-16", "b.txt", (name) => Buffer.from(`\ufeff${name}`, "utf16le")],
  ["a large file, across a chunk's end", "big.log", (name) => " ".repeat(1024 * 1024 - 10) + name],
])("one named only by %s survives render and prune", (_, path, content) => {
  const { root, old } = edited();
  root.write(path, content(basename(old)));
  expect([run(root, "render", "docs").removed, run(root, "prune", "docs").removed]).toEqual([
    [],
    [],
  ]);
  root.write(path, "");
  expect(run(root, "prune").removed).toEqual([old]);
});

test("Obsidian's list of recent files keeps none", () => {
  const { root, old } = edited({ ".obsidian/app.json": {} });
  root.write(".obsidian/workspace.json", { lastOpenFiles: [old] });
  expect(run(root, "render").removed).toEqual([old]);
});

test("one named in a linked folder survives", () => {
  const { root, old } = edited();
  symlinkSync(folder({ "b.md": basename(old) }).root, root.at("linked"));
  expect(run(root, "render").removed).toEqual([]);
});

test.each(["arch.svg", "docs/arch.png", "docs/deep/dot-0123456789abcdef.svg"])(
  "one that the symbolic link %s leads to survives",
  (link) => {
    const { root, old } = edited({ "docs/deep/b.md": "" });
    symlinkSync(root.at(old), root.at(link));
    expect([run(root, "render").removed, run(root, "prune").removed]).toEqual([[], []]);
    rmSync(root.at(link));
    expect(run(root, "prune").removed).toEqual([old]);
  },
);

describe("with no git and no config", () => {
  test("a copy beside the notes, which has its own pictures, keeps none of theirs", () => {
    const root = folder({ "notes/a.md": F });
    for (const args of [[], ["--out", "copy"]]) run(root, "render", "notes", ...args);
    expect(run(root, "unpair", "notes").removed).toHaveLength(1);
  });

  test.each([
    ["./attachments", ".", "notes/attachments"],
    ["./attachments", "notes/attachments", "."],
    ["assets/graphs", "notes/assets", "graphs"],
    ["assets/graphs", "elsewhere", "../notes/assets"],
  ])(
    "prune of the pictures' folder %s, from %s, looks at their notes",
    (attachments, cwd, path) => {
      const root = folder({
        "notes/a.md": F,
        "notes/b.md": fence("graph { b }"),
        "elsewhere/x": "",
      });
      run(root, "render", "notes", "--attachments", attachments);
      root.write("notes/b.md", "");
      expect(dotpair(root.at(cwd), ["prune", path, "--json"]).json.removed).toHaveLength(1);
      expect(run(root, "check", "notes", "--attachments", attachments).ok).toBe(true);
    },
  );

  test.each(["render", "unpair"])(
    "%s of one folder keeps what a note above it shows",
    (command) => {
      const root = folder({ "sub/a.md": F });
      run(root, "render", "sub");
      const [old] = root.pictures();
      root.write("index.md", `![](${old})\n`);
      root.write("sub/a.md", root.read("sub/a.md").replace("-> b", "-> c"));
      expect(run(root, command, "sub")).toMatchObject({ changed: ["sub/a.md"], removed: [] });
    },
  );
});

test("an image that is taken by likeness is named, and its picture stays until prune", () => {
  const { root, old } = edited();
  root.write("docs/a.md", root.read("docs/a.md").replace("![", "A remark.\n\n!["));
  expect(dotpair(root.root, ["render", "--dry-run"]).stderr).toMatch(/^docs.a\.md:7:1: note: /);
  expect(run(root, "render", "--strict")).toMatchObject({
    ok: true,
    removed: [],
    problems: [],
    notices: [{ rule: "embed-taken", path: "docs/a.md", line: 7 }],
  });
  expect(run(root, "prune").removed).toEqual([old]);
});

test("a stranger's file with our name form survives", () => {
  const { root, old } = edited();
  root.write(old, "<svg>drawn by someone else</svg>");
  expect([run(root, "render").removed, run(root, "prune").removed]).toEqual([[], []]);
  expect(root.pictures()).toContain(old);
});

test("nothing outside the root is removed", () => {
  const outside = edited();
  const root = folder({
    "a.md": `${F}\n![](link/${outside.old})\n\n${F}\n![](../${basename(outside.root.root)}/${outside.old})\n`,
  });
  symlinkSync(outside.root.root, root.at("link"));
  outside.root.write("docs/a.md", "");
  expect(run(root, "render")).toMatchObject({ changed: ["a.md"], removed: [] });
  expect(outside.root.pictures()).toEqual([outside.old]);
});

test("prune lists what it removes, keeps to PATH, and has a dry run", () => {
  const root = folder({
    ".git/HEAD": "",
    "a/n.md": F,
    "b/n.md": fence("graph { b }"),
    "a/photo.svg": "Generated by Dotpair",
  });
  run(root, "render");
  const [inA, inB] = root.pictures();
  root.write("a/n.md", "");
  root.write("b/n.md", "");
  expect(dotpair(root.root, ["prune", "-n", "a"]).stdout).toBe(
    `would remove ${inA}\n1 picture to remove.\n`,
  );
  expect(dotpair(root.root, ["prune", "a"]).stdout).toBe(`removed ${inA}\n1 picture removed.\n`);
  expect(root.files()).toEqual([".git/HEAD", "a/n.md", "a/photo.svg", inB, "b/n.md"]);
});

describe("unpair", () => {
  test.each([
    ["a folder", {}],
    ["a vault", { ".obsidian/app.json": { attachmentFolderPath: "files/graphs" } }],
  ])("gives back the bytes of %s", (_, settings) => {
    const root = folder({
      ...settings,
      "a.md": `\ufeff# T\r\n\r\n${F.replaceAll("\n", "\r\n")}\r\n![mine](photo.png)`,
      "b/c.md": `- ${F.replaceAll("\n", "\n  ")}\n> [!note]\n> \`\`\`dot format=png\n> graph { x }\n> \`\`\``,
    });
    const [before, entries] = [root.snapshot(), readdirSync(root.root, { recursive: true })];
    expect(run(root, "render").diagrams).toBe(3);
    const paired = root.snapshot();
    expect(run(root, "unpair", "--dry-run").removed).toEqual(root.pictures());
    expect(root.snapshot()).toEqual(paired);
    run(root, "unpair");
    expect([root.snapshot(), readdirSync(root.root, { recursive: true })]).toEqual([
      before,
      entries,
    ]);
  });

  test("keeps a picture that another note still shows", () => {
    const root = folder({ "a.md": F, "b.md": F });
    run(root, "render");
    expect(run(root, "unpair", "a.md")).toMatchObject({ changed: ["a.md"], removed: [] });
  });
});
