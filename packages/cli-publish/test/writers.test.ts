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
