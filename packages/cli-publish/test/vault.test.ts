// What the command does only inside an Obsidian vault.

import { rmSync, utimesSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { dotpair, eventually, startDotpair } from "../../../test-support/command.ts";
import { fence, folder } from "../../../test-support/folder.ts";

const ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><rect width="20" height="20"/></svg>';
const vault = (files, app = {}) => folder({ ".obsidian/app.json": app, ...files });
const run = (root, ...args) => dotpair(root.root, [...args, "--json"]).json;
const block = (name, json) => `Text\n\n\`\`\`json ${name}\n${json}\n\`\`\`\n`;

describe("the settings note", () => {
  const nameWith = (files, ...flags) =>
    run(vault({ "a.md": fence(), ...files }), "render", ...flags).drawn;
  const ink = () => nameWith({}, "--theme", "ink");

  test.each([
    ["gives options", { "dotpair.config.md": block("options", '{ "theme": "ink", /* Mine */ }') }],
    [
      "wins over the file",
      {
        "dotpair.config.md": block("options", '{ "theme": "ink" }'),
        "dotpair.config.json": { theme: "soft" },
      },
    ],
    [
      "stands in for a missing file",
      { "dotpair.config.md": block("copy", '{ "theme": "ink" }').replaceAll("\n", "\r\n") },
    ],
    [
      "has a copy that loses to the file",
      {
        "dotpair.config.md": block("copy", '{ "math": true }'),
        "dotpair.config.json": { theme: "ink" },
      },
    ],
    [
      "may have CR line ends",
      { "dotpair.config.md": block("options", '{ "theme": "ink" }').replaceAll("\n", "\r") },
    ],
    [
      "may have its block written in other ways",
      { "dotpair.config.md": ' ~~~~ JSON\n{ "theme": "ink" }\n~~~~' },
    ],
    [
      "may hold examples and comments",
      {
        "dotpair.config.md": `%%\n${block("", "1")}%%\n\`\`\`\`md\n${block("", "2")}\`\`\`\`\n${block("", '{ "theme": "ink" }')}`,
      },
    ],
  ])("%s", (_, files) => {
    expect(nameWith(files)).toEqual(ink());
  });

  test.each([
    [block("options", '{\n  "theme": "inc"\n}'), /dotpair\.config\.md:5:3: .*did you mean "ink"/],
    [block("copy", '{ "math": 1 }'), /dotpair\.config\.md:4:3: .*math must be/],
    ['Text\n```json options\n{ "math": true }', /dotpair\.config\.md: .*never closed/],
    [block("", "{}") + block("options", "{}"), /more than one block/],
  ])("with a mistake is an error at its line: %j", (text, message) => {
    const { status, stderr } = dotpair(vault({ "a.md": fence(), "dotpair.config.md": text }).root, [
      "render",
    ]);
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  });

  test("is left alone if its copy has lost its end, and so holds other text", () => {
    const text = '```json copy\n{ "theme": "ink" }\n\nMy paragraph\n\n```js\nx\n```\n';
    const root = vault({
      "a.md": fence(),
      "dotpair.config.json": { math: true },
      "dotpair.config.md": text,
    });
    expect(run(root, "render").problems).toMatchObject([
      { path: "dotpair.config.md", severity: "error" },
    ]);
    expect(root.read("dotpair.config.md")).toBe(text);
  });

  test("loses its copy when watch sees the config file go", async () => {
    const root = vault({
      "a.md": fence(),
      "dotpair.config.json": { theme: "ink" },
      "dotpair.config.md": "",
    });
    const running = startDotpair(root.root, ["watch"]);
    await eventually(() => expect(running.stdout).toContain("Watching"));
    rmSync(root.at("dotpair.config.json"));
    await eventually(() => expect(root.pictures()).toEqual(nameWith({})));
  });

  test("keeps a copy that is newer than the config file, and says so", async () => {
    const text = block("copy", '{ "theme": "ink" }');
    const root = vault({
      "a.md": fence(),
      "dotpair.config.json": { math: true },
      "dotpair.config.md": text,
    });
    utimesSync(root.at("dotpair.config.json"), 1e9, 1e9);
    const stale = { path: "dotpair.config.md", rule: "stale" };
    expect(run(root, "render")).toMatchObject({ ok: true, changed: ["a.md"], problems: [stale] });
    expect(run(root, "check")).toMatchObject({ ok: false, problems: [stale] });

    const running = startDotpair(root.root, ["watch"]);
    await eventually(() => expect(running.stdout).toContain("Watching"));
    rmSync(root.at("dotpair.config.json"));
    const inked = ink();
    await eventually(() => expect(root.pictures()).toEqual(expect.arrayContaining(inked)));
    expect(root.read("dotpair.config.md")).toBe(text);
  });

  test.each([
    [0, { problems: [{ rule: "stale" }] }],
    [1, { problems: [], notices: [{ rule: "copy-replaced" }] }],
  ])("a config file that is %i s newer than the note is reported", (seconds, said) => {
    const files = {
      "dotpair.config.json": { math: true },
      "dotpair.config.md": block("copy", "{}"),
    };
    const root = vault({ "a.md": "", ...files });
    utimesSync(root.at("dotpair.config.md"), 1e9, 1e9);
    utimesSync(root.at("dotpair.config.json"), 1e9, 1e9 + seconds);
    expect(run(root, "render")).toMatchObject(said);
    expect(root.read("dotpair.config.md").includes("math")).toBe(seconds > 0);
  });

  test("is made only in a vault that has Sync on, and keeps what else it holds", () => {
    const root = vault({ "a.md": fence(), "dotpair.config.json": { theme: "ink" } });
    expect(run(root, "render").changed).toEqual(["a.md"]);
    root.write(".obsidian/core-plugins.json", '["sync"]');
    expect(run(root, "check").ok).toBe(true);
    expect(run(root, "render").changed).toEqual(["dotpair.config.md"]);
    const text = `${root.read("dotpair.config.md")}\nMy remark.\n`.replaceAll("\n", "\r\n");
    root.write("dotpair.config.md", text);
    root.write("dotpair.config.json", '{ "theme": "soft" }');
    expect(run(root, "check").problems).toContainEqual(
      expect.objectContaining({ path: "dotpair.config.md", rule: "stale" }),
    );
    run(root, "render");
    expect(root.read("dotpair.config.md")).toBe(text.replace('"ink"', '"soft"'));
    expect(run(root, "render", "dotpair.config.md", "a.md")).toMatchObject({
      ok: true,
      changed: [],
    });
  });
});

test("under a sub-folder's config, paths and globs start there, however the note is reached", () => {
  const files = {
    "sub/dotpair.config.json": { attachments: "pics", ignore: ["drafts/old"] },
    "sub/deep/a.md": `${fence("", "dot file=/g.dot")}\n%%\n${fence("graph { hidden }")}%%\n`,
    "sub/g.dot": "graph { inner }",
    "g.dot": "graph { outer }",
    "sub/drafts/old/b.md": fence(),
  };
  for (const path of [".", "sub", "sub/deep/a.md"]) {
    const root = vault(files);
    const { drawn } = run(root, "render", path);
    expect(drawn).toEqual([expect.stringMatching(/^sub\/pics\/dot-/)]);
    expect(root.read(drawn[0])).toContain(">inner<");
    expect(root.read("sub/deep/a.md")).toContain("![[dot-");
  }
});

describe("a sub-folder with a config", () => {
  const files = {
    "s/dotpair.config.json": { attachments: "pics" },
    "s/b.md": fence("", "dot file=/g.dot"),
    "s/g.dot": "graph { inner }",
  };

  test("keeps a picture from prune that the rest of the vault shows", () => {
    const root = vault(files);
    const { drawn } = run(root, "render");
    root.write("top.md", `![](${drawn[0]})`);
    rmSync(root.at("s/b.md"));
    expect(run(root, "prune", "s").removed).toEqual([]);
  });

  test("is copied with its pictures where its config says", () => {
    const out = folder();
    run(vault(files), "render", "s", "--out", out.root);
    expect(out.pictures()).toEqual([expect.stringMatching(/^pics\//)]);
  });

  test("is not given another note's file in a copy", () => {
    const root = vault({ ...files, "a.md": files["s/b.md"], "g.dot": "graph { outer }" });
    expect(run(root, "render", "--out", folder().root)).toMatchObject({
      ok: false,
      problems: [{ rule: "input" }],
    });
  });

  test("has its options used when notes are published into it", () => {
    const root = vault({ "H/dotpair.config.json": { theme: "ink", attachments: "pics" } });
    run(
      folder({ "a.md": fence() }),
      "publish",
      "obsidian",
      ".",
      "--vault",
      root.root,
      "--folder",
      "H",
    );
    expect(run(root, "check")).toMatchObject({ ok: true, diagrams: 1 });
  });
});

test.each([
  ["Templates/a.md", `"Templates/" is among Obsidian's excluded files`],
  ["Templates", `"Templates/" is among Obsidian's excluded files`],
  ["b.draft.md", `"/draft/" is among Obsidian's excluded files`],
  ["old/c.md", '"old" is in the option "ignore"'],
])("%s on the command line is said to be excluded, and by what", (path, why) => {
  const files = {
    "Templates/a.md": fence(),
    "b.draft.md": fence(),
    "old/c.md": fence(),
    "dotpair.config.json": { ignore: ["old"] },
  };
  const root = vault(files, { userIgnoreFilters: ["Templates/", "/draft/"] });
  expect(dotpair(root.root, ["check", "--strict", path])).toMatchObject({
    status: 0,
    stdout: `${path} is excluded, since ${why}.\n`,
  });
});

test("links to other apps stay in a vault, and only there; those that run code never do", () => {
  const links = [
    "obsidian://open?vault=V",
    "zotero://select/1",
    "java\tscript:x",
    "DATA:text/html,x",
    "file:///etc",
  ];
  const note = fence(`graph { ${links.map((link, n) => `n${n} [URL="${link}"]`).join("; ")} }`);
  const root = folder({
    "v/.obsidian/app.json": {},
    "v/a.md": note,
    "plain/a.md": note,
    "dotpair.config.json": { attachments: "/" },
  });
  const { drawn, problems } = run(root, "render");
  const kept = drawn.map((path) => [path.startsWith("v/"), root.read(path).match(/href="[^"]*/g)]);
  expect(kept).toEqual([
    [false, null],
    [true, links.slice(0, 2).map((link) => `href="${link}`)],
  ]);
  expect(problems.filter(({ path }) => path === "v/a.md")).toHaveLength(3);
});

describe("a file that a diagram names", () => {
  const note = fence('graph { a [image="[[pic.svg]]"]; b [image="Other.svg"] }');
  const files = {
    "notes/a.md": note,
    "art/pic.svg": ICON,
    "art/deep/other.svg": ICON,
    ".trash/other.svg": "",
  };

  test("is found by its name, also for copies and for Joplin", () => {
    const [root, out] = [vault(files), folder()];
    expect(run(root, "render", "--out", out.root).problems).toEqual([]);
    expect(run(out, "render").problems).toEqual([]);
    expect(run(root, "publish", "joplin", ".", "--out", folder().root).problems).toEqual([]);
    expect(run(root, "render")).toMatchObject({ problems: [], changed: ["notes/a.md"] });
  });

  test("is not searched for outside a vault", () => {
    expect(run(folder(files), "render").problems).toMatchObject([{ rule: "input" }]);
  });

  test("is noticed by watch when it arrives in any folder", async () => {
    const root = vault({
      "notes/a.md": fence('graph { a [image="late.svg"] }'),
      "art/keep.txt": "",
    });
    const running = startDotpair(root.root, ["watch"]);
    await eventually(() => expect(running.stdout).toContain("Watching"));
    root.write("art/late.svg", ICON);
    await eventually(() => expect(root.read("notes/a.md")).toContain("![[dot-"));
  });
});
