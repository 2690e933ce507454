import { rewrite, type NoteSnapshot } from "@dotpair/core";
import { isMissing } from "@dotpair/core/node";
import { applyEdits, decode, encode, type Decoded, type Edit } from "@dotpair/core/text";
import { checkWritable, readNote } from "./file.ts";
import { replaceNote } from "./replace.ts";

/** Gives the last plan and the new text, or nothing if the note went away. */
export async function rewriteFile<Plan extends { edits: Edit[] }>(
  file: string,
  dryRun: boolean,
  makePlan: (note: Decoded) => Promise<Plan>,
): Promise<(Plan & { rewritten?: string }) | undefined> {
  let rewritten: string | undefined;
  const snapshotOf = (before: Buffer): NoteSnapshot => {
    const note = decode(before);
    const splice = (edits: Edit[]): boolean | Promise<boolean> => {
      rewritten = applyEdits(note.text, edits);
      if (!dryRun) return replaceNote(file, before, encode({ ...note, text: rewritten }));
      checkWritable(file);
      return true;
    };
    return { note, splice };
  };
  const read = (): NoteSnapshot | undefined => {
    try {
      return snapshotOf(readNote(file));
    } catch (error) {
      // A note that is missing from the start is an error.
      if (rewritten !== undefined && isMissing(error)) return undefined;
      throw error;
    }
  };
  const plan = await rewrite(read, makePlan);
  return plan && plan.edits.length > 0 ? { ...plan, rewritten } : plan;
}
