import { dirname } from "node:path";
import { expect, test } from "vitest";
import { dotpair, faulty, startDotpair } from "../../../../test-support/command.ts";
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

test("killed in mid-run: no torn note, no embed without its picture, and the next run finishes", () => {
  const root = finished(notesOf(150, "old"));
  for (const [path, text] of Object.entries(root.snapshot()))
    if (path.endsWith(".md")) root.write(path, text.replace("{ old", "{ new"));
  const [before, after] = [root.snapshot(), finished(notesOf(150, "new")).snapshot()];
  const notes = Object.keys(before).filter((name) => name.endsWith(".md"));
  // The whole work takes 450 renames: one for each picture, and two for each note.
  for (const nth of [1, 17, 40, 61, 82, 103]) {
    const kill = faulty("renameSync", `if (calls === ${nth}) process.kill(process.pid, "SIGKILL")`);
    expect(dotpair(root.root, ["render"], kill).signal).toBe("SIGKILL");
    const now = root.snapshot();
    for (const path of notes) {
      expect([before[path], after[path]]).toContain(now[path]);
      expect(now[`${dirname(path)}/${/attachments\/[\w.-]+/.exec(now[path])[0]}`]).toMatch(
        /<\/svg>\n$/,
      );
    }
  }
  const isDone = notes.map((path) => root.read(path) === after[path]);
  expect(new Set(isDone)).toEqual(new Set([true, false]));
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
