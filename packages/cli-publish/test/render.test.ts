import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, renameSync, rmSync, statSync, symlinkSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { COMMAND, dotpair } from "../../../test-support/command.ts";
import { fence, folder } from "../../../test-support/folder.ts";
import { RUNAWAY } from "../../../test-support/graphs.ts";

const F = fence("digraph G { a -> b }");
const NAME = /dot-[0-9a-f]{16}\.svg/;
const run = (root, ...args) => dotpair(root.root, args);

test("pairs a folder, and a second run writes nothing", () => {
  const root = folder({ "a.md": F, "b/c.md": `${F}\n${fence("graph { x }")}`, "plain.md": "text" });
  expect(run(root, "render")).toMatchObject({
    status: 0,
    stderr: "",
    stdout: "3 diagrams in 3 notes: 3 pictures drawn, 2 files written.\n",
  });
  expect(root.read("a.md")).toBe(`${F}\n![Graphviz diagram of a and b](${root.pictures()[0]})\n`);
  const identities = () =>
    root.files().map((path) => [statSync(root.at(path)).ino, statSync(root.at(path)).mtimeMs]);
  const before = identities();
  expect(run(root, "render").stdout).toBe("3 diagrams in 3 notes: up to date.\n");
  expect(identities()).toEqual(before);
});

test("with nothing changed, neither render nor check starts the engine", () => {
  const root = folder({ "a.md": F });
  run(root, "render");
  const tool = folder({ "package.json": { type: "module" } });
  cpSync(dirname(COMMAND), tool.root, {
    recursive: true,
    filter: (path) => !/worker\.js$|assets$/.test(path),
  });
  const status = (command) =>
    spawnSync(process.execPath, [tool.at("dotpair.js"), command], { cwd: root.root }).status;
  expect([status("render"), status("check")]).toEqual([0, 0]);
  root.write("b.md", fence("graph { b }"));
  expect(status("render")).toBe(1);
});

test("an error shows its place and line; the rest is still done", () => {
  const root = folder({
    "bad.md": `# T\n\n${fence("digraph {\n\ta -> ;\n}")}\n${F}`,
    "good.md": F,
  });
  const { status, stderr } = run(root, "render", "--quiet");
  expect(stderr).toBe(
    'bad.md:5:7: error: syntax error: expected a node or a subgraph after the edge, but found ";"\n  5 | \ta -> ;\n    | \t     ^\n',
  );
  expect(status).toBe(1);
  expect([root.read("bad.md"), root.read("good.md")]).toEqual([
    expect.stringMatching(NAME),
    expect.stringMatching(NAME),
  ]);
});

test("a note cannot drive the terminal", () => {
  const root = folder({ "a.md": fence("digraph { \x1b[2J }") });
  expect(run(root, "render").stderr).not.toContain("\x1b");
});

test("--json has a fixed shape", () => {
  const root = folder({ "a.md": fence("digraph { a [shape=bx] }") });
  const { json, stderr } = run(root, "render", "--json");
  const message = 'unknown shape "bx"; did you mean "box"?';
  expect([json, stderr]).toEqual([
    {
      ok: true,
      dryRun: false,
      notes: 1,
      diagrams: 1,
      changed: ["a.md"],
      drawn: root.pictures(),
      removed: [],
      problems: [
        {
          severity: "warning",
          rule: "unknown-shape",
          message,
          path: "a.md",
          line: 2,
          column: 20,
          excerpt: "digraph { a [shape=bx] }",
        },
      ],
    },
    "",
  ]);
});

test("--dry-run says what a run would do, and writes nothing", () => {
  const root = folder({ "a.md": F });
  run(root, "render");
  root.write("a.md", root.read("a.md").replace("-> b", "-> c"));
  const before = root.snapshot();
  const { json } = run(root, "render", "--dry-run", "--json");
  expect(run(root, "render", "-n").stdout).toMatch(
    /^would draw .*\nwould write a.md\nwould remove .*\n1 diagram/,
  );
  expect(root.snapshot()).toEqual(before);
  expect(run(root, "render", "--json").json).toEqual({ ...json, dryRun: false });
});

test("--force draws again", () => {
  const root = folder({ "a.md": F });
  run(root, "render");
  const [before, [picture]] = [root.snapshot(), root.pictures()];
  root.write(picture, '<svg width="1pt" height="1pt"><!-- from an older version --></svg>');
  expect(run(root, "render", "--json").json.drawn).toEqual([]);
  run(root, "render", "--force");
  expect(root.snapshot()).toEqual(before);
});

test.each([
  ["deleted", (root, picture) => rmSync(root.at(picture)), "attachments"],
  ["empty", (root, picture) => root.write(picture, ""), "attachments"],
  [
    "left behind by its note",
    (root) => (mkdirSync(root.at("b")), renameSync(root.at("a.md"), root.at("b/a.md"))),
    "b/attachments",
  ],
])("a picture that is %s is drawn again", (_, damage, where) => {
  const root = folder({ "a.md": F });
  run(root, "render");
  const [picture] = root.pictures();
  const bytes = root.bytes(picture);
  damage(root, picture);
  expect(run(root, "check").stderr).toMatch(
    /a\.md:1:1: error: this diagram is stale: its picture is missing/,
  );
  expect(run(root, "render", "--json").json.changed).toEqual([]);
  expect(root.bytes(picture.replace("attachments", where))).toEqual(bytes);
});

test("a runaway layout is ended while the other notes finish", () => {
  const root = folder({ "a.md": fence(RUNAWAY), "b.md": F, "c.md": fence("graph { c }") });
  const { status, json } = run(root, "render", "--timeout", "3", "--json");
  expect([status, json.changed, json.problems]).toMatchObject([
    1,
    ["b.md", "c.md"],
    [{ path: "a.md", rule: "timeout" }],
  ]);
});

describe("check", () => {
  test("fails until render has run, and writes nothing", () => {
    const root = folder({ "a.md": `\n${F}` });
    expect(run(root, "check")).toMatchObject({
      status: 1,
      stderr: "a.md:2:1: error: this diagram is stale: it has no embed\n",
    });
    expect(root.snapshot()).toEqual({ "a.md": `\n${F}` });
    run(root, "render");
    expect(run(root, "check").status).toBe(0);
    expect(run(root, "check", "-K", "neato").stderr).toContain("its embed is out of date");
  });

  test("rejects what only the engine finds", () => {
    expect(
      run(folder({ "a.md": fence("graph { a [label=<&>] }") }), "check", "--json").json.problems,
    ).toMatchObject([{ rule: "label" }]);
  });

  test("warns about pictures that exist, and --strict makes that fail", () => {
    const root = folder({ "a.md": fence("graph { a [color=gren] }") });
    expect(run(root, "render", "--strict").status).toBe(1);
    expect(run(root, "check")).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('did you mean "green"'),
    });
    expect(run(root, "check", "--strict").status).toBe(1);
  });

  test.each(["examples/notes", "examples/vault", "docs", "README.md"])("%s is fresh", (path) => {
    const checkout = fileURLToPath(new URL("../../..", import.meta.url));
    const { json } = dotpair(checkout, ["check", path, "--strict", "--json"]);
    expect([json.problems, json.diagrams > 0]).toEqual([[], true]);
  });

  test.each(["notes", "vault"])("examples/%s holds the pictures that are drawn today", (name) => {
    const root = folder();
    cpSync(fileURLToPath(new URL(`../../../examples/${name}`, import.meta.url)), root.root, {
      recursive: true,
    });
    const committed = root.snapshot();
    run(root, "unpair");
    expect(root.pictures()).toEqual([]);
    run(root, "render");
    expect(root.snapshot()).toEqual(committed);
  });
});

describe("which notes", () => {
  const notes = (paths) => Object.fromEntries(paths.map((path) => [path, F]));
  const changed = (root, ...args) => run(root, "render", "-n", "--json", ...args).json.changed;

  test("all endings and names; not dot-folders, node_modules or what is ignored", () => {
    const taken = ["A.MD", "a [1] #2 100%.markdown", "keep/kept.log.md", "é 図/b.mdx"];
    const skipped = [
      ".hidden/a.md",
      "node_modules/a.md",
      "build/a.md",
      "x.log.md",
      "drafts/a.md",
      "a.txt",
    ];
    const root = folder({
      ...notes([...taken, ...skipped]),
      ".gitignore": "build/\r\n*.log.md\r\n",
      "keep/.gitignore": "!kept.log.md",
      "dotpair.config.json": { ignore: ["drafts"] },
    });
    expect(changed(root)).toEqual(taken);
    for (const path of [".hidden", "node_modules", "build", "x.log.md", "a.txt", taken[1]]) {
      expect(changed(root, path)).toHaveLength(1);
    }
    expect(changed(root, "drafts/a.md")).toEqual([]);
    expect(changed(root, "--ignore", "keep", "--ignore", "*.MD")).toEqual([taken[1], taken[3]]);
  });

  test("globs, and each note once", () => {
    const root = folder(notes(["a.md", "docs/b.md", "docs/deep/c.md", "docs/d.mdx"]));
    expect(changed(root, "docs/**/*.md")).toEqual(["docs/b.md", "docs/deep/c.md"]);
    expect(run(root, "render", ".", "a.md", "do*", "--json").json.notes).toBe(4);
  });

  test.each(["nosuch/**/*.md", "docs/*.mdx"])(
    "the glob %s, which matches no note, is an error",
    (glob) => {
      for (const command of ["check", "render", "unpair"]) {
        expect(run(folder(notes(["docs/a.md"])), command, "docs", glob)).toMatchObject({
          status: 2,
          stderr: `error: ${glob}: no note matches this\n`,
        });
      }
    },
  );

  test.each([
    ["*/a.md", "each note that it matches is ignored"],
    ["*.log.md", "each note that it matches is ignored"],
    ["link.md", '"drafts" is in the option "ignore"'],
  ])("%s, which leads only to ignored notes, is no error", (path, why) => {
    const root = folder({
      ...notes(["drafts/a.md", "x.log.md"]),
      ".gitignore": "*.log.md",
      "dotpair.config.json": { ignore: ["drafts"] },
    });
    symlinkSync("drafts/a.md", root.at("link.md"));
    for (const command of ["check", "render", "unpair"]) {
      const stdout = `${path} is excluded, since ${why}.\n`;
      expect(run(root, command, path)).toMatchObject({ status: 0, stdout });
    }
  });

  test("a check that finds no note fails, unless a setting leaves PATH out", () => {
    const root = folder({
      ...notes(["drafts/a.md"]),
      "dotpair.config.json": { ignore: ["drafts"] },
    });
    expect(run(root, "check", "--json")).toMatchObject({
      status: 1,
      json: { problems: [{ rule: "no-notes" }] },
    });
    expect(
      ["drafts", "drafts/a.md", "drafts/*.md"].map((path) => run(root, "check", path).status),
    ).toEqual([0, 0, 0]);
  });

  test("a glob with ! brings back what is ignored", () => {
    const root = folder(notes(["a.md", "drafts/b.md", "drafts/keep.md"]));
    const ignore = ["--ignore", "drafts/*", "--ignore", "!drafts/keep.md"];
    expect(changed(root, ...ignore)).toEqual(["a.md", "drafts/keep.md"]);
  });

  test("a run that finds no note says so", () => {
    expect(run(folder(), "render")).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^No notes found/),
    });
  });

  test.each([
    [{ "a/dotpair.config.json": {}, ".git/HEAD": "" }, "a/img"],
    [{ "a/.obsidian/app.json": {} }, "a/img"],
    [{ ".git/HEAD": "" }, "img"],
    [{}, "a/b/img"],
  ])("the root, given %j, is the parent of %s", (marks, expected) => {
    const root = folder({ ...marks, "a/b/note.md": F });
    run(root, "render", "a/b/note.md", "--attachments", "img");
    expect(root.pictures()).toEqual([expect.stringMatching(`^${expected}/dot-`)]);
  });

  test("a vault below PATH follows its own settings", () => {
    const root = folder({ "a.md": F, "vault/.obsidian/app.json": {}, "vault/b/c.md": F });
    run(root, "render");
    expect(root.read("vault/b/c.md")).toContain("![[dot-");
    expect(run(root, "check", "vault").status).toBe(0);
  });
});

test("flags win over the config, and a fence over both", () => {
  const config = { engine: "fdp", node: { shape: "box", color: "red" } };
  const root = folder({
    "dotpair.config.json": config,
    "a.md": F + fence("digraph G { a -> b }", "dot engine=circo"),
  });
  const names = (from, ...args) => run(from, "render", "-n", "--json", ...args).json.drawn;
  const merged = folder({
    "dotpair.config.json": {
      graph: { rankdir: "LR" },
      node: { shape: "box", color: "blue" },
      edge: { dir: "none" },
    },
    "a.md": fence("digraph G { a -> b }", "neato") + fence("digraph G { a -> b }", "circo"),
  });
  expect(names(root, "-Kneato", "-Grankdir=LR", "-N", "color=blue", "--edge=dir=none")).toEqual(
    names(merged),
  );
});

describe("wrong usage exits with 2 and writes nothing", () => {
  test.each([
    [["rendr"], {}, /unknown command 'rendr'[^]*Did you mean render/],
    [["render", "--drry-run"], {}, /Did you mean --dry-run/],
    [["render", "-K", "spring"], {}, /--engine must be one of dot, neato/],
    [["render", "--timeout", "soon"], {}, /--timeout must be a number/],
    [["render", "-G", "=x"], {}, /name=value/],
    [["render", "--theme", "x"], {}, /theme must be one of none/],
    [["render", "a.md", "gone.md"], {}, /gone.md: no such file or folder/],
    [["render", "x.py"], { "x.py": F }, /not a Markdown note/],
    [
      ["render"],
      { "dotpair.config.json": { engin: 1 } },
      /dotpair.config.json:1:2: unknown option "engin"/,
    ],
    [
      ["render"],
      { "z/dotpair.config.json": "{,}", "z/b.md": F },
      /z\/dotpair.config.json:1:2: not valid JSON/,
    ],
    [["render"], { ".obsidian/app.json": '{"useMark' }, /\.obsidian\/app\.json.*not valid JSON/],
    [
      ["render"],
      { ".obsidian/app.json": { newLinkFormat: 3 } },
      /\.obsidian\/app\.json:1:2: newLinkFormat/,
    ],
    [[], {}, /Usage: dotpair/],
  ])("%j with %j", (args, files, message) => {
    const root = folder({ "a.md": F, ...files });
    expect(run(root, ...args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
    expect([root.read("a.md"), root.pictures()]).toEqual([F, []]);
  });

  test("as JSON too", () => {
    expect(run(folder(), "check", "gone", "--json").json).toEqual({
      ok: false,
      error: "gone: no such file or folder",
    });
  });
});

test("the commands and their flags are these, for good", async () => {
  const root = folder();
  const commands = [
    "render",
    "check",
    "watch",
    "draw",
    "prune",
    "unpair",
    "publish obsidian",
    "publish joplin",
  ];
  const flags = commands.map((command) => {
    const { status, stdout } = run(root, ...command.split(" "), "--help");
    expect(status).toBe(0);
    return `${command}: ${stdout.match(/(?<=^ {2}(?:-\w, )?)--?[\w-]+/gm).join(" ")}\n`;
  });
  await expect(flags.join("")).toMatchFileSnapshot("fixtures/flags.txt");
});

test("a problem's line is that in the note as the run leaves it", () => {
  const broken = [fence("digraph { b -> ; }"), fence("", "dot file=bad.gv")];
  const root = folder({
    "a.md": [fence("graph { a }"), broken[0], fence("graph { c }"), ...broken].join("\n"),
    "bad.gv": `${"\n".repeat(9)}graph { ! }`,
  });
  const places = (...flags) =>
    dotpair(root.root, ["render", "--json", ...flags]).json.problems.map(
      ({ path, line }) => `${path}:${line}`,
    );
  expect(places("--dry-run")).toEqual(["a.md:6", "a.md:14", "bad.gv:10"]);
  expect(places()).toEqual(["a.md:8", "a.md:18", "bad.gv:10"]);
  expect(places()).toEqual(["a.md:8", "a.md:18", "bad.gv:10"]);
});

test.each([
  [{}, false],
  [{ CI: "true" }, false],
  [{ FORCE_COLOR: "0" }, false],
  [{ FORCE_COLOR: "1", NO_COLOR: "1" }, false],
  [{ FORCE_COLOR: "1" }, true],
])("a pipe gets colours only on request: %j", (variables, hasColors) => {
  const env = { NO_COLOR: undefined, FORCE_COLOR: undefined, ...variables };
  const { stderr } = dotpair(folder({ "a.md": fence() }).root, ["check"], { env });
  expect(stderr).toContain("this diagram is stale");
  expect(stderr.includes("\x1b[")).toBe(hasColors);
});
