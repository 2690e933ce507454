import { rmSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { dotpair, eventually } from "../../../../test-support/command.ts";
import { fence, folder } from "../../../../test-support/folder.ts";
import { gitIn } from "../../../../test-support/git.ts";
import { watchingIn } from "../watching.ts";

const run = (root, ...args) => dotpair(root.root, [...args, "--json"]).json;
/** The files that a watch says it has touched, apart from those that the test waited for. */
const touched = ({ stdout }) => stdout.match(/^(?:drew|wrote|removed) (?!sentinel\/).*/gm) ?? [];
const NOTE = fence("digraph {\n  top\n  a -> b\n  b -> c\n  c -> d\n  d -> e\n  end\n}");

/** Two branches each change a paired note and pair it again. Then one is merged into the other. */
function merged(ours, theirs) {
  const root = folder({ "a.md": NOTE });
  const git = gitIn(root);
  const change = ([from, to]) => {
    root.write("a.md", root.read("a.md").replace(from, to));
    run(root, "render");
    git.commit();
  };
  change(["", ""]);
  git("switch", "--create", "other");
  change(theirs);
  git("switch", "main");
  change(ours);
  expect(git("merge", "other").status).toBe(1);
  return { root, git };
}

/** Asserts that a folder is what pairing a note from nothing gives. */
function expectPaired(root, note) {
  const fresh = folder({ "a.md": note });
  run(fresh, "render");
  const files = Object.entries(root.snapshot()).filter(([path]) => !path.startsWith(".git/"));
  expect(Object.fromEntries(files)).toEqual(fresh.snapshot());
  expect(run(root, "check", "--strict").ok).toBe(true);
}

describe("after two branches have changed one fence", () => {
  test.each([
    ["--ours", "ours"],
    ["--theirs", "theirs"],
  ])("taking %s leaves a picture that check rejects and render draws again", (side, word) => {
    const { root, git } = merged(["end", "ours"], ["end", "theirs"]);
    git("checkout", side, "a.md");
    expect(run(root, "check").problems).toMatchObject([
      { rule: "stale", message: "this diagram is stale: its picture holds git's conflict markers" },
    ]);
    run(root, "render");
    run(root, "prune");
    expectPaired(root, NOTE.replace("end", word));
  });

  test("a conflict in the fence is an error, and the note stays as it is", () => {
    const { root } = merged(["end", "ours"], ["end", "theirs"]);
    const before = root.read("a.md");
    expect(run(root, "render")).toMatchObject({
      ok: false,
      problems: [{ rule: "conflict", line: 8 }],
    });
    expect(root.read("a.md")).toBe(before);
  });

  test("a conflict on the embed's line alone is settled", () => {
    const { root } = merged(["top", "ours"], ["end", "theirs"]);
    expect(run(root, "check").ok).toBe(false);
    expect(run(root, "render")).toMatchObject({ ok: true, changed: ["a.md"] });
    expectPaired(root, NOTE.replace("top", "ours").replace("end", "theirs"));
  });

  test("a copy settles it too", () => {
    const { root } = merged(["top", "ours"], ["end", "theirs"]);
    const out = folder();
    expect(run(root, "render", "--out", out.root).problems).toEqual([]);
    run(root, "render");
    expect([out.read("a.md"), out.pictures()]).toEqual([root.read("a.md"), root.pictures()]);
  });
});

test("the tree stays clean while branches are switched under watch", async () => {
  const root = folder();
  const git = gitIn(root);
  for (const branch of ["first", "second"]) {
    git("switch", "--create", branch);
    for (let i = 0; i < 150; i++)
      root.write(`f${i % 5}/n${i}.md`, fence(`graph { ${branch}${i} }`));
    run(root, "render");
    run(root, "prune");
    git.commit();
  }
  // A slow filter, as Git LFS is, gives the watcher time to see each state in between.
  git("config", "filter.slow.smudge", "cat");
  root.write(".git/info/attributes", "*.svg filter=slow\n");
  const { running, swept } = await watchingIn(root);
  // Each switch finds the watch at another stage of its work on the one before.
  for (const pause of [0, 30, 100, 300, 700, 0]) {
    expect(git("switch", "-")).toMatchObject({ status: 0 });
    await sleep(pause);
    expect(git("status", "--porcelain").stdout).toBe("");
  }
  await swept();
  expect(git("status", "--porcelain").stdout).toBe("");
  expect([touched(running), running.stderr]).toEqual([[], ""]);
});

test("watch removes no picture while git is bringing the note that names it", async () => {
  const root = folder({ "a.md": fence() });
  const git = gitIn(root);
  run(root, "render");
  git.commit();
  git("switch", "--create", "renamed");
  git("mv", "a.md", "z.md");
  git.commit();
  git("switch", "-");
  // The note takes longer to arrive than a picture without a note is kept.
  git("config", "filter.slow.smudge", "sleep 3; cat");
  root.write(".git/info/attributes", "*.md filter=slow\n");
  const { running, settled, swept } = await watchingIn(root);
  rmSync(root.at("a.md"));
  rmSync(root.at(await settled()));
  expect(git("switch", "--force", "renamed")).toMatchObject({ status: 0 });
  await swept();
  expect(touched(running)).toEqual([]);
  expect(git("status", "--porcelain").stdout).toBe("");

  // Once git is done, pictures without a note are removed again.
  rmSync(root.at("z.md"));
  await eventually(() => expect(root.pictures()).toEqual([]));
});
