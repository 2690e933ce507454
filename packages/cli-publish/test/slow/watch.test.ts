import { closeSync, openSync, readdirSync, renameSync, symlinkSync, writeSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { eventually, startDotpair } from "../../../../test-support/command.ts";
import { fence, folder } from "../../../../test-support/folder.ts";
import { RUNAWAY } from "../../../../test-support/graphs.ts";
import { note, watching, watchingIn } from "../watching.ts";

test("text that such a program writes after a long pause arrives", async () => {
  const { root, running, swept } = await watching({ "a.md": note("one") });
  const file = openSync(root.at("a.md"), "w");
  writeSync(file, note("two"));
  await eventually(() => expect(running.stderr).toContain("another program has this note open"));
  await swept();
  writeSync(file, "\nThe rest of the note.\n");
  closeSync(file);
  await eventually(() =>
    expect(root.read("a.md")).toMatch(/^# two\n[^]*\.svg\)\n\nThe rest of the note\.\n$/),
  );
});

test("a picture is kept once a linked file outside the root has come to name it", async () => {
  const [root, outside] = [folder({ "a.md": note("one") }), folder({ "b.txt": "" })];
  symlinkSync(outside.at("b.txt"), root.at("b.txt"));
  const { shows, settled, swept } = await watchingIn(root);
  const [first] = root.pictures();
  // After this clean-up the linked file counts as read.
  await swept();
  outside.write("b.txt", first);
  root.write("a.md", note("two"));
  await shows("a.md", "two");
  await settled();
  expect(root.pictures()).toContain(first);
});

test("a burst, as from a checkout", async () => {
  const { root, shows } = await watching({ "a.md": note("one") });
  const paths = Array.from({ length: 300 }, (_, i) => [`f${i % 7}/n${i}.md`, `w${i}`]);
  for (const [path, word] of paths) root.write(path, note(word));
  for (const [path, word] of paths) await shows(path, word);
  expect(root.pictures()).toHaveLength(301);
});

test("after 30 edits of one fence there is one picture", async () => {
  const { root, shows } = await watching({ "a.md": note("w0") });
  for (let i = 1; i <= 30; i++) {
    root.write("a.md", root.read("a.md").replaceAll(`w${i - 1}`, `w${i}`));
    await shows("a.md", `w${i}`);
  }
  await eventually(() => expect(root.pictures()).toHaveLength(1));
});

test("with saves racing it, the note ends with the last save's text and its picture", async () => {
  const { root, running, shows } = await watching({ "a.md": note("start") });
  let state = 7;
  const below = (limit) => (state = (state * 48_271) % 2_147_483_647) % limit;
  for (let round = 0; round < 12; round++) {
    for (let save = 0; save < 8; save++) {
      await sleep(below(60));
      const path = below(2) ? "a.md" : ".saving";
      root.write(path, note(`r${round}s${save}`));
      if (path !== "a.md") renameSync(root.at(path), root.at("a.md"));
    }
    await shows("a.md", `r${round}s7`);
  }
  await eventually(() => expect(root.files()).toHaveLength(2));
  expect(running.stderr).toBe("");
});

test("Ctrl-C ends it cleanly, also in the middle of a layout", async () => {
  const { root, running } = await watching({ "a.md": "" });
  root.write("a.md", fence("graph { first }") + fence(RUNAWAY));
  await eventually(() => expect(root.pictures()).toHaveLength(1));
  running.child.kill("SIGINT");
  expect([await running.status, running.stderr]).toEqual([0, ""]);
  expect(root.files()).toEqual(["a.md", ...root.pictures()]);
});

test("Ctrl-C in the first pass reads no more notes, and reports no half result", async () => {
  const notes = Array.from({ length: 300 }, (_, i) => [`n${1000 + i}.md`, fence(RUNAWAY)]);
  // Its picture is there, so a pass that went on would give it an embed.
  const root = folder({ "a.md": note("one"), ...Object.fromEntries(notes), "z.md": note("one") });
  const running = startDotpair(root.root, ["watch"]);
  await eventually(() => expect(root.read("a.md")).toContain("!["));
  running.child.kill("SIGINT");
  expect([await running.status, running.stdout, running.stderr]).toEqual([0, "", ""]);
  expect(root.read("z.md")).toBe(note("one"));
});

test.each(["render --out ../out --watch", "publish joplin . --jex ../a.jex --watch"])(
  "Ctrl-C ends %s without waiting for a layout",
  async (command) => {
    const { root, write, snapshot } = folder({ "notes/a.md": "" });
    const running = startDotpair(`${root}/notes`, [...command.split(" "), "--timeout", "600"]);
    await eventually(() => expect(running.stdout).toContain("Watching"));
    const threads = () => readdirSync(`/proc/${running.child.pid}/task`).length;
    const idle = threads();
    write("notes/a.md", fence(RUNAWAY));
    await eventually(() => expect(threads()).toBeGreaterThan(idle));
    running.child.kill("SIGINT");
    expect([await running.status, running.stderr]).toEqual([0, ""]);
    expect(snapshot()["notes/a.md"]).toBe(fence(RUNAWAY));
  },
);
