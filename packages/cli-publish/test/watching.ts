import { readdirSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { expect } from "vitest";
import { eventually, startDotpair } from "../../../test-support/command.ts";
import { fence, folder } from "../../../test-support/folder.ts";

export const note = (word) => `# ${word}\n\n${fence(`digraph { ${word} }`)}`;

export function watching(files, args = []) {
  return watchingIn(folder(files), args);
}

export async function watchingIn(root, args = []) {
  const running = startDotpair(root.root, ["watch", ...args]);
  await eventually(() => expect(running.stdout).toContain("Watching"));
  let marks = 0;
  /** Waits until a note holds its text for `word`, and embeds the picture of that word. */
  const shows = (path, word) =>
    eventually(() => {
      const [, text, picture] = /^([^]*)\n!\[.*\]\((.*)\)\n$/.exec(root.read(path));
      expect(text).toBe(note(word));
      expect(root.read(`${dirname(path)}/${picture}`)).toContain(`>${word}</text>`);
      // The embed shows just before our last rename. A save or a deletion at that very instant could
      // fall into the window that docs/limits.md describes, so the write must be over.
      expect(readdirSync(root.at(dirname(path))).filter((name) => name.includes("-note"))).toEqual(
        [],
      );
    });
  /** Waits until all that happened so far has been handled: a later change is. */
  const settled = async () => {
    const mark = `mark${marks++}`;
    root.write(`${mark}.md`, fence("", "dot alt=empty"));
    await eventually(() => expect(running.stderr).toContain(`${mark}.md`));
    return `${mark}.md`;
  };
  /** Waits until the pictures that lost their notes have been judged. They are judged together. */
  const swept = async () => {
    const removals = () => running.stdout.split("removed sentinel/").length;
    const before = removals();
    root.write("sentinel/a.md", note("sentinel"));
    await shows("sentinel/a.md", "sentinel");
    await eventually(() =>
      expect(running.stdout.split("wrote sentinel/")).toHaveLength(before + 1),
    );
    rmSync(root.at("sentinel/a.md"));
    await eventually(() => expect(removals()).toBeGreaterThan(before));
  };
  return { root, running, shows, settled, swept };
}
