import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { dotpair, eventually, startDotpair } from "../../../../test-support/command.ts";
import { fence, folder } from "../../../../test-support/folder.ts";

const PROSE = "Words that must survive.\n".repeat(400);
const notesOf = (count, word) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, i) => [
      `f${i % 3}/n${i}.md`,
      `${PROSE}\n${fence(`graph { ${word}${i} }`)}\n${PROSE}`,
    ]),
  );

function finished(notes) {
  const root = folder(notes);
  dotpair(root.root, ["render"]);
  return root;
}

test("killed at random moments: no torn note, no embed without its picture, and the next run finishes", async () => {
  const root = finished(notesOf(150, "old"));
  for (const [path, text] of Object.entries(root.snapshot()))
    if (path.endsWith(".md")) root.write(path, text.replace("{ old", "{ new"));
  const [before, after] = [root.snapshot(), finished(notesOf(150, "new")).snapshot()];
  let state = 11;
  for (let round = 0; round < 6; round++) {
    const drawn = root.pictures().length;
    const { child, status } = startDotpair(root.root, ["render"]);
    await eventually(() =>
      expect(child.exitCode !== null || root.pictures().length > drawn).toBe(true),
    );
    await sleep((state = (state * 48_271) % 2_147_483_647) % 40);
    child.kill("SIGKILL");
    await status;
    const now = root.snapshot();
    for (const path of Object.keys(before).filter((name) => name.endsWith(".md"))) {
      expect([before[path], after[path]]).toContain(now[path]);
      expect(now[`${dirname(path)}/${/attachments\/[\w.-]+/.exec(now[path])[0]}`]).toMatch(
        /<\/svg>\n$/,
      );
    }
  }
  root.write("f0/.dotpair-4194304-left.tmp", "half a note");
  root.write("f0/attachments/.dotpair-4194304-left.tmp", "half a picture");
  expect(dotpair(root.root, ["render"]).status).toBe(0);
  expect(root.files().filter((path) => path.endsWith(".tmp"))).toEqual([]);
  dotpair(root.root, ["prune"]);
  expect(root.snapshot()).toEqual(after);
});

test("two runs at once on one folder end as one does", async () => {
  const root = folder(notesOf(120, "x"));
  const runs = [1, 2].map(() => startDotpair(root.root, ["render"]));
  expect(await Promise.all(runs.map(({ status }) => status))).toEqual([0, 0]);
  expect(root.snapshot()).toEqual(finished(notesOf(120, "x")).snapshot());
});
