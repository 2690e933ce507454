import { closeSync, existsSync, openSync, renameSync, rmSync, writeSync } from "node:fs";
import { expect, test } from "vitest";
import { dotpair, eventually, startDotpair } from "../../../test-support/command.ts";
import { fence, folder } from "../../../test-support/folder.ts";
import { SLOW } from "../../../test-support/graphs.ts";
import { note, watching } from "./watching.ts";

test("renders first, then follows saves, and its own writes start nothing", async () => {
  const { root, running, shows, settled } = await watching({
    "a.md": note("one"),
    "b.md": note("other"),
  });
  await shows("a.md", "one");
  // In place, the note would be empty for a moment, and its picture would then be removed later.
  root.write(".saving", note("two"));
  renameSync(root.at(".saving"), root.at("a.md"));
  await shows("a.md", "two");
  await eventually(() => expect(running.stdout).toContain("wrote a.md"));
  await settled();
  const handled = running.stdout.split("Watching")[1];
  expect(handled.match(/wrote .*/g)).toEqual(["wrote a.md"]);
  expect(handled).toContain(
    "1 diagram in 1 note: 1 picture drawn, 1 file written, 1 old picture removed.",
  );
});

test("new, renamed and deleted notes and folders", async () => {
  const { root, shows } = await watching({ "keep.md": "" });
  root.write("new/deep/a.md", note("one"));
  await shows("new/deep/a.md", "one");
  renameSync(root.at("new/deep/a.md"), root.at("b.md"));
  await shows("b.md", "one");
  root.write("new/c.md", note("two"));
  await shows("new/c.md", "two");
  renameSync(root.at("new"), root.at("moved"));
  root.write("moved/c.md", note("three"));
  await shows("moved/c.md", "three");
  rmSync(root.at("moved"), { recursive: true });
  rmSync(root.at("b.md"));
  await eventually(() => expect(root.files()).toEqual(["keep.md"]));
});

test("an editor that saves by rename", async () => {
  const { root, shows } = await watching({ "a.md": note("one") });
  for (const word of ["two", "three"]) {
    root.write(".a.md.swap", note(word));
    renameSync(root.at(".a.md.swap"), root.at("a.md"));
    await shows("a.md", word);
  }
});

test("an editor that truncates first, and then saves a broken graph, keeps its picture", async () => {
  const { root, running, settled, swept } = await watching({ "a.md": note("one") });
  const [before, pictures] = [root.read("a.md"), root.pictures()];
  const file = openSync(root.at("a.md"), "w");
  await settled();
  writeSync(file, before.replace("{ one }", "{ one ->"));
  closeSync(file);
  await eventually(() => expect(running.stderr).toContain("a.md:4:"));
  await swept();
  expect(root.pictures()).toEqual(pictures);
});

test("a program that is still writing a note loses nothing, and the note is paired once it is closed", async () => {
  const { root, running, shows } = await watching({ "a.md": note("one") });
  const file = openSync(root.at("a.md"), "w");
  writeSync(file, note("two"));
  await eventually(() =>
    expect(running.stderr).toContain("warning: another program has this note open"),
  );
  expect(root.read("a.md")).toBe(note("two"));
  closeSync(file);
  await shows("a.md", "two");
});

test("a changed config, a broken one, and a changed vault setting", async () => {
  const { root, running, settled } = await watching({
    ".obsidian/app.json": {},
    "a.md": note("one"),
  });
  const [first] = root.pictures();
  root.write("dotpair.config.json", "{ half");
  await eventually(() =>
    expect(running.stderr).toContain("dotpair.config.json:1:3: not valid JSON"),
  );
  root.write("dotpair.config.json", { theme: "soft" });
  await eventually(() => expect(root.pictures()).toEqual([expect.not.stringContaining(first)]));
  root.write(".obsidian/app.json", { attachmentFolderPath: "img", userIgnoreFilters: ["old/"] });
  await eventually(() => expect(root.pictures()).toContainEqual(expect.stringMatching(/^img\//)));
  root.write("old/b.md", note("two"));
  await settled();
  expect(root.read("old/b.md")).toBe(note("two"));
});

test("a deleted picture, or folder of them, comes back", async () => {
  const { root, shows, settled } = await watching({ "a.md": note("one") });
  for (const path of [root.pictures()[0], "attachments"]) {
    await settled();
    rmSync(root.at(path), { recursive: true });
    await shows("a.md", "one");
  }
});

test("an included file and an icon are followed, also before they exist", async () => {
  const { root } = await watching({ "a.md": fence("", "dot file=graphs/g.dot") });
  const drawn = (text) =>
    eventually(() =>
      expect(root.pictures().map(root.read)).toEqual([expect.stringContaining(text)]),
    );
  const icon = (size) =>
    `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}"/>`;
  root.write("i.svg", icon(10));
  root.write("graphs/g.dot", 'graph { first [image="i.svg"] }');
  await drawn(">first<");
  root.write("i.svg", icon(77));
  await drawn('width="77px"');
});

test("an included file that changes while its note is first being drawn is followed", async () => {
  const { root } = await watching({ "a.md": "", "g.dot": "graph { before }" }, ["--jobs", "1"]);
  root.write("a.md", fence("", "dot file=g.dot") + fence(SLOW));
  await eventually(() => expect(root.pictures()).toHaveLength(1));
  root.write("g.dot", "graph { after }");
  await eventually(() =>
    expect(root.read(/attachments[^)]*/.exec(root.read("a.md"))[0])).toContain(">after<"),
  );
});

test("a half-typed graph prints its error and keeps the last good picture", async () => {
  const { root, running } = await watching({ "a.md": note("one") });
  const [good, pictures] = [root.read("a.md"), root.pictures()];
  root.write("a.md", good.replace("{ one }", "{ one -> }"));
  await eventually(() => expect(running.stderr).toContain("a.md:4:18: error: syntax error"));
  expect([root.read("a.md"), root.pictures()]).toEqual([
    good.replace("{ one }", "{ one -> }"),
    pictures,
  ]);
  root.write("a.md", good.replace("{ one }", "{ one -> two }"));
  await eventually(() =>
    expect(root.pictures().map(root.read)).toEqual([expect.stringContaining(">two<")]),
  );
});

test("a picture that another file has come to name is kept", async () => {
  const { root, shows, settled } = await watching({ "docs/a.md": note("one"), ".git/HEAD": "" });
  const [first] = root.pictures();
  root.write(".trash/old.md", first);
  await settled();
  root.write("docs/a.md", note("two"));
  await shows("docs/a.md", "two");
  await settled();
  expect(root.pictures()).toContain(first);
});

test("of a moved embed's pictures, only the one from before the watch is spared", async () => {
  const paired = folder({ "a.md": fence("digraph { a -> b -> w0 }") });
  dotpair(paired.root, ["render"]);
  const [first] = paired.pictures();
  const { root, running } = await watching({
    "a.md": paired.read("a.md").replace("![", "A remark.\n\n!["),
    [first]: paired.bytes(first),
  });
  for (const step of [1, 2, 3]) {
    root.write("a.md", root.read("a.md").replace(`-> w${step - 1}`, `-> w${step}`));
    await eventually(() => expect(running.stderr.match(/: note: /g)).toHaveLength(step));
  }
  expect(root.pictures().sort()).toEqual(
    [first, /attachments[^)]*/.exec(root.read("a.md"))[0]].sort(),
  );
});

test("a glob may wait for its first note", async () => {
  const { root, shows } = await watching({ "other.txt": "" }, ["*.md"]);
  root.write("a.md", note("one"));
  await shows("a.md", "one");
});

test("a save that lands during a render wins", async () => {
  const { root, shows } = await watching({ "a.md": "" }, ["--jobs", "1"]);
  root.write("a.md", fence("graph { first }") + fence(SLOW));
  await eventually(() => expect(root.pictures()).toHaveLength(1));
  root.write("a.md", note("last"));
  await shows("a.md", "last");
  await eventually(() => expect(root.pictures()).toHaveLength(1));
});

test("--poll sees changes too", async () => {
  const { root, shows } = await watching({ "a.md": note("one") }, ["--poll"]);
  root.write("a.md", note("two"));
  root.write("sub/b.md", note("three"));
  await shows("a.md", "two");
  await shows("sub/b.md", "three");
});

test("--json prints a line for each batch; --dry-run writes nothing", async () => {
  const root = folder({ "a.md": note("one") });
  const running = startDotpair(root.root, ["watch", "--json", "--dry-run"]);
  const lines = () =>
    running.stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line).changed);
  await eventually(() => expect(lines()).toEqual([["a.md"]]));
  root.write("b.md", note("two"));
  await eventually(() => expect(lines()[1]).toEqual(["b.md"]));
  expect(existsSync(root.at("attachments"))).toBe(false);
});

test("says what to do when the system runs out of watches", () => {
  // The real limit belongs to the whole machine, so this process alone is told that it is reached.
  const root = folder({
    "full.cjs": `require("node:fs").watch = () => { throw Object.assign(new Error("limit"), { code: "ENOSPC" }); };
      require("node:module").syncBuiltinESMExports();`,
  });
  const { status, stderr } = dotpair(root.root, ["watch"], {
    env: { NODE_OPTIONS: "--require ./full.cjs" },
    timeout: 50_000,
  });
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/run out of file watches.*max_user_watches.*--poll/),
  ]);
});

test("a damaged picture is drawn again", async () => {
  const { root, shows, settled } = await watching({ "a.md": note("one") });
  await settled();
  root.write(root.pictures()[0], root.read(root.pictures()[0]).slice(0, 400));
  await shows("a.md", "one");
});
