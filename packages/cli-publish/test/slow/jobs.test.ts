import { expect, test } from "vitest";
import { dotpair } from "../../../../test-support/command.ts";
import { fence, folder } from "../../../../test-support/folder.ts";

const quoted = (text) => text.replace(/^(?=.)/gm, "> ");

test.each([
  ["render", ["render", "notes"]],
  ["render --out", ["render", "notes", "--out", "out"]],
  ["publish joplin", ["publish", "joplin", "notes", "--out", "out"]],
])("%s ends the same with one job as with two", (_, args) => {
  const files = Object.fromEntries(
    Array.from({ length: 150 }, (_, i) => [
      `notes/n${i}.md`,
      `---\ndate: 2020-01-01\nupdated: 2020-01-01\n---\n\n[next](n${i + 1}.md)\n\n${quoted(fence(`graph { a${i % 2} ${i % 40 ? "" : "!"} }`))}`,
    ]),
  );
  const [alone, shared] = [folder(files), folder(files)];
  const expected = dotpair(alone.root, [...args, "--json", "--jobs", "1"]);
  const { stdout } = dotpair(shared.root, [...args, "--json", "--jobs", "2"]);
  expect(stdout.replaceAll(shared.root, alone.root)).toBe(expected.stdout);
  expect(shared.snapshot()).toEqual(alone.snapshot());
});
