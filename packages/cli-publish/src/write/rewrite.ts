import * as fs from "node:fs";
import { checkSize, LIMITS, Refusal, rewrite, type NoteSnapshot } from "@dotpair/core";
import { isMissing } from "@dotpair/core/node";
import { applyEdits, decode, encode, type Decoded, type Edit } from "@dotpair/core/text";
import { checkWritable, replaceNote } from "./replace.ts";

export function readNote(file: string): Buffer {
  // Without O_NONBLOCK, opening a pipe would wait for ever.
  const descriptor = fs.openSync(file, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  try {
    const stats = fs.fstatSync(descriptor);
    if (!stats.isFile()) throw new Refusal("read", "not an ordinary file");
    checkSize("the note", stats.size, LIMITS.noteBytes);
    return fs.readFileSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Gives the last plan and the new text, or nothing if the note went away. */
export async function rewriteFile<Plan extends { edits: Edit[] }>(
  file: string,
  dryRun: boolean | undefined,
  makePlan: (note: Decoded) => Promise<Plan>,
): Promise<(Plan & { rewritten?: string }) | undefined> {
  let rewritten: string | undefined;
  const read = (): NoteSnapshot | undefined => {
    try {
      const before = readNote(file);
      const note = decode(before);
      const splice = (edits: Edit[]): boolean | Promise<boolean> => {
        rewritten = applyEdits(note.text, edits);
        if (!dryRun) return replaceNote(file, before, encode({ ...note, text: rewritten }));
        checkWritable(file);
        return true;
      };
      return { note, splice };
    } catch (error) {
      // A note that is missing from the start is an error.
      if (rewritten !== undefined && isMissing(error)) return undefined;
      throw error;
    }
  };
  const plan = await rewrite(read, makePlan);
  return plan && plan.edits.length > 0 ? { ...plan, rewritten } : plan;
}
