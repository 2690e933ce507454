import { chmodSync, chownSync, cpSync, lstatSync, mkdirSync, statSync, symlinkSync } from "node:fs";
import { spawnSync } from "node:child_process";
import { dirname } from "node:path";
import { describe, expect, test } from "vitest";
import { COMMAND, dotpair, eventually, startDotpair } from "../../../test-support/command.ts";
import { fence, folder } from "../../../test-support/folder.ts";
import { SLOW } from "../../../test-support/graphs.ts";

const F = fence("digraph G { a -> b }");
const NOBODY = 65_534;
const run = (root, ...args) => dotpair(root.root, [...args, "--json"]).json;
const latin1 = (text) => Buffer.from(text, "latin1");

describe("encodings", () => {
  const NOTE = `# Café 図\r\n\r\n${fence("digraph Größe { é -> 図 }")}`;
  const utf16le = (text) => Buffer.from(text, "utf16le");
  const utf16be = (text) => utf16le(text).swap16();

  test("Unicode is written back as it came", () => {
    const encodings = {
      "bom.md": (text) => Buffer.from(`\ufeff${text}`),
      "le.md": (text) => utf16le(`\ufeff\ud800${text}`),
      "be.md": (text) => utf16be(`\ufeff${text}`),
      "unmarked.md": utf16le,
    };
    const root = folder({ "plain.md": NOTE });
    for (const [path, encode] of Object.entries(encodings)) root.write(path, encode(NOTE));
    expect(run(root, "render")).toMatchObject({ problems: [], drawn: [expect.any(String)] });
    for (const [path, encode] of Object.entries(encodings)) {
      expect(root.bytes(path)).toEqual(encode(root.read("plain.md")));
    }
  });

  test("a byte-order mark right before the fence", () => {
    const root = folder({ "a.md": `\ufeff${F}`, "b.md": `\ufeff> ${F.replaceAll("\n", "\n> ")}` });
    expect(run(root, "render").changed).toEqual(["a.md", "b.md"]);
    expect(root.read("a.md")).toBe(
      `\ufeff${F}\n![Graphviz diagram of a and b](${root.pictures()[0]})\n`,
    );
  });

  test.each([
    ["Windows-1252", "caf\xe9 \x93x\x94 \x81\x85\xa0"],
    ["GBK", "\xd6\xd0\xce\xc4\x81\x60"],
  ])("%s keeps its bytes around an ASCII fence", (_, prose) => {
    const root = folder({
      "a.md": latin1(`${prose}\n\n${F}\n${prose}`),
      "dotpair.config.json": { attachments: "é" },
    });
    run(root, "render");
    const embed = `![Graphviz diagram of a and b](${encodeURI(root.pictures()[0])})`;
    expect(root.bytes("a.md")).toEqual(latin1(`${prose}\n\n${F}\n${embed}\n\n${prose}`));
  });

  test("a fence in a code page is refused, unless the graph names it", () => {
    const root = folder({
      "a.md": latin1(fence("digraph { caf\xe9 }")),
      "b.md": latin1(fence('digraph \xd6\xd0 { charset="gbk"; \xce\xc4 }')),
    });
    const { problems, changed } = run(root, "render");
    expect(problems).toMatchObject([
      {
        path: "a.md",
        rule: "encoding",
        message: expect.stringContaining("not UTF-8 (Windows-1252"),
      },
    ]);
    expect(changed).toEqual(["b.md"]);
    expect(root.read(root.pictures()[0])).toContain(">文</text>");
    expect(root.read("b.md")).toContain("![&#20013;](");
  });

  test("a stray byte in UTF-8 is kept, and stops no fence elsewhere", () => {
    const root = folder({
      "a.md": Buffer.concat([latin1("\x92\n\n"), Buffer.from(NOTE)]),
      "b.md": NOTE,
    });
    expect(run(root, "render")).toMatchObject({ problems: [], drawn: [expect.any(String)] });
    expect(root.bytes("a.md").toString("latin1")).toMatch(/^\x92\n[^]*!\[Gr&#246;&#223;e\]/);
  });

  test("what cannot be written back exactly is refused", () => {
    const root = folder({
      "odd.md": Buffer.concat([utf16le(`\ufeff${F}`), latin1("x")]),
      "wide.md": latin1("\xff\xfe\0\0#\0\0\0"),
    });
    expect(run(root, "render").problems.map(({ message }) => message)).toEqual([
      "the file is UTF-16 but ends in half a character",
      "the file is UTF-32; save it as UTF-8",
    ]);
  });
});

describe("links and modes", () => {
  test("a note keeps its mode and owner", () => {
    const root = folder({ "a.md": F });
    chmodSync(root.at("a.md"), 0o666);
    if (process.getuid() === 0) chownSync(root.at("a.md"), NOBODY, NOBODY);
    const { mode, uid, gid } = statSync(root.at("a.md"));
    expect(run(root, "render").changed).toEqual(["a.md"]);
    expect(statSync(root.at("a.md"))).toMatchObject({ mode, uid, gid });
  });

  test("a read-only note is an error for that note alone", () => {
    const root = folder({ "a.md": fence("graph { x }"), "b.md": F });
    chmodSync(root.at("a.md"), 0o444);
    expect(run(root, "render")).toMatchObject({
      changed: ["b.md"],
      problems: [{ path: "a.md", message: "the note is read-only" }],
    });
    expect(root.pictures()).toHaveLength(1);
  });

  test("an unreadable note is too, and old pictures are then kept, since it may name them", () => {
    const root = folder({ "a.md": F, "b.md": F });
    run(root, "render");
    root.write("b.md", root.read("b.md").replace("-> b", "-> c"));
    // Root reads everything, so the command runs as another user, from a copy that they can reach.
    const tool = folder({ "package.json": { type: "module" } });
    cpSync(dirname(COMMAND), tool.at("dist"), { recursive: true });
    cpSync(process.execPath, tool.at("node"));
    spawnSync("chmod", ["-R", "a+rwX", root.root, tool.root]);
    chmodSync(root.at("a.md"), 0);
    const user = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
    const { stdout } = spawnSync(
      tool.at("node"),
      [tool.at("dist/dotpair.js"), "render", "--json"],
      { cwd: root.root, ...user },
    );
    expect(JSON.parse(stdout)).toMatchObject({
      changed: ["b.md"],
      removed: [],
      problems: [
        { path: "a.md", severity: "error", message: "permission denied (EACCES)" },
        { path: "a.md", severity: "warning" },
      ],
    });
  });

  test("a linked note stays a link; loops and dead links stop nothing", () => {
    const root = folder({ "real/a.md": F, "notes/b.md": F });
    symlinkSync("../real/a.md", root.at("notes/link.md"));
    symlinkSync(".", root.at("notes/again"));
    symlinkSync("loop.md", root.at("notes/loop.md"));
    symlinkSync("gone.md", root.at("notes/dead.md"));
    const { changed, problems } = run(root, "render", "notes");
    expect([changed, problems.map(({ path }) => path)]).toEqual([
      ["notes/b.md", "notes/link.md"],
      ["notes/dead.md", "notes/loop.md"],
    ]);
    expect(lstatSync(root.at("notes/link.md")).isSymbolicLink()).toBe(true);
    expect(root.read("real/a.md")).toBe(root.read("notes/b.md"));
  });

  test("a note under two names is paired once, where it really is", () => {
    const root = folder({ "real/a.md": F });
    mkdirSync(root.at("links/deep"), { recursive: true });
    symlinkSync("../../real/a.md", root.at("links/deep/a.md"));
    expect(run(root, "render", "--attachments", "img").changed).toEqual(["real/a.md"]);
    expect(run(root, "check", "--attachments", "img").ok).toBe(true);
  });
});

test("a note that is saved during its render is read again", async () => {
  const root = folder({ "a.md": fence("graph { first }") + fence(SLOW) });
  const running = startDotpair(root.root, ["render", "--jobs", "1"]);
  await eventually(() => expect(root.pictures()).toHaveLength(1));
  root.write("a.md", `saved\n\n${F}`);
  expect(await running.status).toBe(0);
  expect(root.read("a.md")).toBe(
    `saved\n\n${F}\n![Graphviz diagram of a and b](${root.pictures().join()})\n`,
  );
});
