// Other programs that write notes and pictures while we do.

import * as fs from "node:fs";
import { describe, expect, test } from "vitest";
import {
  COMMAND,
  dotpair,
  eventually,
  faulty,
  startDotpair,
} from "../../../test-support/command.ts";
import { fence, folder } from "../../../test-support/folder.ts";
import { SLOW } from "../../../test-support/graphs.ts";

const F = fence("digraph { a -> b }");
const run = (root, args, options) => dotpair(root.root, [...args, "--json"], options).json;
const identityOf = (file) => {
  const { ino, birthtimeMs, nlink } = fs.statSync(file);
  return { ino, birthtimeMs, nlink };
};

/** Runs some code in the command's process, right before its nth rename over a note. */
const atRename = (nth, code) =>
  faulty(
    "renameSync",
    `if (args[1].endsWith(".md") && (globalThis.n = (globalThis.n ?? 0) + 1) === ${nth}) { ${code} }`,
  );

describe("a note stays the same file", () => {
  test("with its creation time and its hard links, through render and unpair", () => {
    const root = folder({ "a.md": F });
    fs.linkSync(root.at("a.md"), root.at("other name.txt"));
    const before = identityOf(root.at("a.md"));
    for (const command of ["render", "unpair"]) {
      expect(run(root, [command]).changed).toEqual(["a.md"]);
      expect(identityOf(root.at("a.md"))).toEqual(before);
      expect(root.read("other name.txt")).toBe(root.read("a.md"));
    }
    expect(root.read("a.md")).toBe(F);
  });

  test("also after a kill in the middle", () => {
    const root = folder({ "a.md": F });
    const before = identityOf(root.at("a.md"));
    dotpair(root.root, ["render"], atRename(2, 'process.kill(process.pid, "SIGKILL")'));
    expect(identityOf(root.at("a.md")).ino).not.toBe(before.ino);
    const paired = root.read("a.md");
    expect(run(root, ["render"])).toMatchObject({ ok: true, changed: [] });
    expect([identityOf(root.at("a.md")), root.read("a.md"), root.files().length]).toEqual([
      before,
      paired,
      2,
    ]);
  });

  test("also if the disk fills up in the middle", () => {
    const root = folder({ "a.md": F });
    const before = identityOf(root.at("a.md"));
    const full = faulty(
      "writeFileSync",
      'if (calls === 3) { real(args[0], "half"); fail("ENOSPC") }',
    );
    expect(run(root, ["render"], full).ok).toBe(false);
    expect([identityOf(root.at("a.md")), root.snapshot()]).toEqual([before, { "a.md": F }]);
  });

  test("a file system without hard links still gets a whole note", () => {
    const root = folder({ "a.md": F });
    expect(run(root, ["render"], faulty("linkSync", 'fail("EPERM")')).changed).toEqual(["a.md"]);
    expect(run(root, ["check"]).ok).toBe(true);
  });
});

test.each([
  ["the first rename", 1],
  ["the second rename", 2],
])("a save that lands right before %s wins, and is paired", (_, nth) => {
  const saved = `Saved.\n\n${fence("graph { saved }")}`;
  for (const save of [
    "fs.writeFileSync(args[1], text)",
    'fs.appendFileSync(args[1], "\\n" + text)',
  ]) {
    const root = folder({ "a.md": F });
    expect(
      run(root, ["render"], atRename(nth, `const text = ${JSON.stringify(saved)}; ${save}`)).ok,
    ).toBe(true);
    expect(root.read("a.md")).toContain(`${saved}\n![`);
    expect(run(root, ["check", "--strict"]).ok).toBe(true);
  }
});

const KILL = 'process.kill(process.pid, "SIGKILL")';
const temporaries = (root) => root.files().filter((path) => path.endsWith(".tmp"));

/** A note with a second hard link, which is outside the folder. */
function linked(text = F) {
  const [root, outside] = [folder({ "a.md": text }), folder()];
  fs.linkSync(root.at("a.md"), outside.at("link.md"));
  return { root, link: outside.at("link.md") };
}

test("a program that opens the note between our renames, and writes after we have ended, loses nothing", async () => {
  const [root, signals] = [folder({ "a.md": F }), folder()];
  const [opened, go] = [signals.at("opened"), signals.at("go")];
  const writer = `const fs = require("node:fs"); const note = fs.openSync("a.md", "a");
    fs.writeFileSync(${JSON.stringify(opened)}, ""); setTimeout(process.exit, 60000);
    setInterval(() => fs.existsSync(${JSON.stringify(go)}) && process.exit(+!fs.writeSync(note, "Late.\\n")), 10);`;
  const start = `require("node:child_process").spawn(process.execPath, ["-e", ${JSON.stringify(writer)}], { stdio: "ignore", env: {} }).unref();
    while (!fs.existsSync(${JSON.stringify(opened)}));`;
  expect(run(root, ["render"], atRename(2, start))).toMatchObject({ ok: true, changed: ["a.md"] });
  signals.write("go", "");
  await eventually(() => expect(root.read("a.md")).toMatch(/\.svg\)\nLate\.\n$/));
  expect(temporaries(root)).toEqual([]);
});

describe("text that arrives through another hard link is kept", () => {
  const append = (link) =>
    `fs.writeSync(fs.openSync(${JSON.stringify(link)}, "a"), "\\nThrough the link.\\n")`;

  test.each([
    ["is opened", "render", "openSync", 'args[1] === "r+"'],
    ["grows", "render", "appendFileSync", "true"],
    [
      "is written",
      "render",
      "writeFileSync",
      'typeof args[0] === "number" && args[1].length === 31',
    ],
    [
      "is written, to shrink",
      "unpair",
      "writeFileSync",
      'typeof args[0] === "number" && calls > 2',
    ],
  ])("just before the original %s", (_, command, call, condition) => {
    const { root, link } = linked();
    if (command === "unpair") run(root, ["render"]);
    const meanwhile = faulty(
      call,
      `if (${condition.replace("31", F.length)} && !globalThis.done) { globalThis.done = true; ${append(link)} }`,
    );
    expect(run(root, [command], meanwhile).ok).toBe(true);
    const embed = command === "render" ? /\n!\[.*\)\n/ : "";
    expect(root.read("a.md").replace(embed, "")).toBe(`${F}\nThrough the link.\n`);
    expect([fs.readFileSync(link, "utf8"), temporaries(root)]).toEqual([root.read("a.md"), []]);
    expect(run(root, ["check"]).ok).toBe(command === "render");
  });

  test("after a kill between the renames", () => {
    const { root, link } = linked();
    dotpair(root.root, ["render"], atRename(2, KILL));
    const paired = root.read("a.md");
    fs.appendFileSync(link, "More.\n");
    expect(run(root, ["render"])).toMatchObject({ ok: true, problems: [] });
    expect([root.read("a.md"), identityOf(link)]).toEqual([
      `${paired}More.\n`,
      identityOf(root.at("a.md")),
    ]);
  });

  test.each([
    ["added", (text) => `${text}More.\n`],
    ["changed", (text) => text.replace("-> b", "-> c")],
  ])("if it was %s after a kill that came before the original was written", (_, edit) => {
    const { root, link } = linked();
    dotpair(root.root, ["render"], faulty("openSync", `if (args[1] === "r+") ${KILL}`));
    const paired = root.read("a.md");
    fs.writeFileSync(link, edit(F));
    expect(run(root, ["render"]).problems).toMatchObject([{ rule: "hard-link", path: "a.md" }]);
    expect([root.read("a.md"), fs.readFileSync(link, "utf8")]).toEqual([paired, edit(F)]);
  });

  test("in a file of its own, if the note is saved at the same moment", () => {
    const { root, link } = linked();
    const both = `if (args[1] === "r+" && !globalThis.done) { globalThis.done = true; ${append(link)}; fs.appendFileSync("a.md", "Saved.") }`;
    const { ok, problems } = run(root, ["render"], faulty("openSync", both));
    const [kept] = root.files().filter((path) => path.endsWith(".recovered"));
    expect([ok, problems[0].message]).toEqual([false, expect.stringContaining(kept)]);
    expect(root.read(kept) + root.read("a.md")).toMatch(/Through the link[^]*Saved/);
  });
});

test.each(["render", "unpair"])(
  "a note stays the same file if %s and its repair are both killed",
  (command) => {
    const [root, links] = [folder({ "a.md": F }), folder()];
    if (command === "unpair") run(root, ["render"]);
    fs.linkSync(root.at("a.md"), links.at("a.md"));
    dotpair(root.root, [command], faulty("openSync", `if (args[1] === "r+") ${KILL}`));
    const text = root.read("a.md");
    const onceOpen = `fs.openSync(args[0], args[2]?.flag ?? "w"); ${KILL}`;
    expect(dotpair(root.root, [command], faulty("writeFileSync", onceOpen)).signal).toBe("SIGKILL");
    expect(run(root, [command]).problems).toEqual([]);
    expect([root.read("a.md"), links.read("a.md")]).toEqual([text, text]);
    expect(fs.statSync(root.at("a.md")).ino).toBe(fs.statSync(links.at("a.md")).ino);
  },
);

test("a watch that ends in the middle of a write leaves no temporary file", () => {
  const root = folder({ "a.md": F });
  const interrupt = 'process.kill(process.pid, "SIGINT"); return setTimeout(() => {}, 30000)';
  expect(dotpair(root.root, ["watch"], faulty("fdatasync", interrupt)).status).toBe(0);
  expect([root.read("a.md"), temporaries(root)]).toEqual([F, []]);
});

test.each(["a.md", "*.md"])("render %s clears what a killed run left", (path) => {
  const root = folder({ "a.md": F });
  dotpair(root.root, ["render"], atRename(1, KILL));
  root.write("attachments/.dotpair-4194304-left.tmp", "half a picture");
  expect(temporaries(root).length).toBeGreaterThan(1);
  expect([run(root, ["render", path]).ok, temporaries(root)]).toEqual([true, []]);
});

test.each([
  ["before our first rename", "linkSync", "calls === 2"],
  ["between our renames", "fdatasyncSync", "true"],
  ["after our last rename", "rmSync", "true"],
])("a folder that is deleted %s stays deleted", (_, call, condition) => {
  const root = folder({ "sub/a.md": F, "dotpair.config.json": {} });
  const remove = `if (${condition} && !globalThis.done) { globalThis.done = true; fs.rmSync("sub", { recursive: true }) }`;
  expect(run(root, ["render"], faulty(call, remove)).ok).toBe(true);
  expect(fs.readdirSync(root.root)).toEqual(["dotpair.config.json"]);
});

test("once an embed shows, no new name appears in its folders, and nothing runs between the renames", () => {
  const root = folder({ "sub/a.md": F, "dotpair.config.json": {} });
  run(root, ["render"]);
  root.write("sub/a.md", root.read("sub/a.md").replace("-> b", "-> c"));
  const logged = faulty(
    "renameSync",
    `console.error(require("node:path").relative(".", args[1]).replace(/dot[\\w-]+/, ""), globalThis.hasWaited);
    globalThis.hasWaited = false; setImmediate(() => (globalThis.hasWaited = true))`,
  );
  expect(dotpair(root.root, ["render"], logged).stderr.trim().split("\n")).toEqual([
    "sub/attachments/.svg undefined",
    "sub/a.md true",
    "sub/a.md false",
    "..tmp true",
  ]);
});

test.each(["r+", "a"])("render leaves a note alone that is open as %s, and says so", (mode) => {
  const root = folder({ "a.md": F, "b.md": F });
  const [writer, reader] = [fs.openSync(root.at("a.md"), mode), fs.openSync(root.at("b.md"), "r")];
  expect(run(root, ["render"])).toMatchObject({
    changed: ["b.md"],
    problems: [{ path: "a.md", severity: "error", rule: "in-use" }],
  });
  expect(root.read("a.md")).toBe(F);
  for (const descriptor of [writer, reader]) fs.closeSync(descriptor);
  expect(run(root, ["render"])).toMatchObject({ ok: true, changed: ["a.md"] });
});

describe("no run ends well with a picture missing", () => {
  const dotpairNow = (...args) =>
    `require("node:child_process").execFileSync(process.execPath, ${JSON.stringify([COMMAND, ...args])}, { env: {} })`;

  /** a.md is about to give up the picture that b.md is about to embed. */
  function handOver() {
    const root = folder({ "a.md": F, "dotpair.config.json": {} });
    run(root, ["render"]);
    root.write("a.md", root.read("a.md").replace("-> b", "-> c"));
    root.write("b.md", F);
    return root;
  }

  test("if another run removes it just before the note is written", () => {
    const root = handOver();
    expect(run(root, ["render", "b.md"], atRename(1, dotpairNow("render", "a.md"))).ok).toBe(true);
    expect(run(root, ["check"]).ok).toBe(true);
  });

  test("if another run embeds it just after the search for its name", () => {
    const root = handOver();
    const meanwhile = faulty(
      "renameSync",
      `if (/dot-\\w+\\.svg$/.test(args[0])) ${dotpairNow("render", "b.md")}`,
    );
    expect(run(root, ["render", "a.md"], meanwhile)).toMatchObject({ ok: true, removed: [] });
    expect(run(root, ["check"]).ok).toBe(true);
  });

  test("if prune runs beside a slow render", async () => {
    const root = folder({ "a.md": F + fence(SLOW) });
    const running = startDotpair(root.root, ["render", "--jobs", "1"]);
    await eventually(() => expect(root.pictures()).toHaveLength(1));
    running.child.kill("SIGSTOP");
    expect(run(root, ["prune"]).removed).toHaveLength(1);
    running.child.kill("SIGCONT");
    expect([await running.status, run(root, ["check"]).ok]).toEqual([0, true]);
  });
});

test.each(["SIGTERM", "SIGKILL"])("copies from a run that got %s are still ours", (signal) => {
  const names = ["a", "b", "c", "d"].map((name) => `notes/${name}.md`);
  const root = folder(Object.fromEntries(names.map((name) => [name, `${name}\n`])));
  const args = ["render", "notes", "--out", "out"];
  expect(
    dotpair(root.root, args, atRename(3, `process.kill(process.pid, "${signal}")`)).signal,
  ).toBe(signal);
  for (const name of names) root.write(name, "Edited.\n");
  root.write("out/b.md", "A person's edit.\n");
  expect(run(root, args).problems).toMatchObject([{ rule: "conflict", path: "out/b.md" }]);
  expect([root.read("out/a.md"), root.files().filter((path) => path.includes("journal"))]).toEqual([
    "Edited.\n",
    [],
  ]);
});
