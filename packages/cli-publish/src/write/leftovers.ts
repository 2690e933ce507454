// What a run that was killed leaves behind. replace.ts describes the steps that are named here.

import * as fs from "node:fs";
import { join } from "node:path";
import { clearLeftovers, isLeftover, readIfThere } from "@dotpair/core/node";
import { orUndefined } from "@dotpair/core/text";
import type { Report } from "../report/report.ts";
import { backupOf, labelOf, startsWith } from "./replace.ts";

/** Does steps 3 and 4 for each note whose run was killed after step 2, and removes all leftovers. */
export function tidyFolder(folder: string, report: Report): void {
  const names = orUndefined(() => fs.readdirSync(folder)) ?? [];
  for (const leftover of names.map((name) => join(folder, name)).filter(isLeftover)) {
    const label = /-(note[\da-f]{16})\.tmp$/.exec(leftover)?.[1];
    const name = label && names.find((other) => labelOf(other) === label);
    if (name && !restore(leftover, join(folder, name)))
      report.warning(join(folder, name), "hard-link", PARTED);
  }
  clearLeftovers(folder, names);
}

const PARTED =
  "a run was killed here, and since then this note has come to differ from its other hard link; both are kept, as separate files";

/** Gives false if the original holds text that the note lacks. That text stays under its other names. */
function restore(original: string, file: string): boolean {
  try {
    const [old, draft] = [fs.statSync(original), fs.lstatSync(file)];
    if (!draft.isFile() || old.ino === draft.ino) return true;
    const [bytes, note] = [fs.readFileSync(original), fs.readFileSync(file)];
    const before = readIfThere(backupOf(original)) ?? note;
    // Our writing may have stopped at any byte. With no other name, nobody else could write.
    const isOurs =
      old.nlink === 1 ||
      (bytes.length >= Math.min(before.length, note.length) &&
        bytes.every((byte, at) => byte === before[at] || byte === note[at]));
    if (isOurs) {
      // It is not emptied first, because this run may be killed too.
      fs.writeFileSync(original, note, { flag: "r+", flush: true });
      fs.truncateSync(original, note.length);
    } else if (!startsWith(bytes, note)) return false;
    fs.renameSync(original, file);
  } catch {
    // The note is whole as it is.
  }
  return true;
}
