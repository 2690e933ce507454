import { join } from "node:path";
import { sharedRenderer } from "@core/node/renderer.ts";
import type { Context, Pairing } from "@core/pair.ts";
import type { Decoded } from "@core/text/encoding.ts";
import type { Flags } from "../flags.ts";
import type { Report } from "../report/report.ts";
import type { Crew } from "../threads/crew.ts";
import type { CleanUp } from "./clean-up.ts";
import { rewriteFile } from "./rewrite.ts";
import type { NoteFile } from "./selection.ts";
import { readOnly } from "./read-only.ts";

export interface Run {
  flags: Flags;
  report: Report;
  cleanUp: CleanUp;
  crew: Crew;
}

export function contextOf(
  { path, root, outer }: NoteFile,
  { encoding }: Decoded,
  flags: Flags,
): Context {
  return {
    path,
    settings: root.settings,
    store: flags.dryRun ? readOnly(root.store) : root.store,
    renderer: sharedRenderer(outer.settings.jobs),
    legacy: encoding === "legacy",
    force: flags.force ?? false,
  };
}

/** Pairs a note where it is: first the pictures, then the note. Removal comes at the run's end. */
export async function pairInPlace(
  note: NoteFile,
  { flags, report, cleanUp, crew }: Run,
): Promise<(Pairing & { rewritten?: string }) | undefined> {
  const inRoot = (path: string): string => join(note.root.folder, path);
  const drawn = new Set<string>();
  let last: Pairing | undefined;
  try {
    const result = await rewriteFile(note.file, flags.dryRun ?? false, async (decoded) => {
      last = await crew.run("pairNote", decoded.text, contextOf(note, decoded, flags));
      for (const { picture, bytes } of last.outcomes)
        if (picture && bytes) drawn.add(inRoot(picture));
      return last;
    });
    if (result?.rewritten !== undefined) {
      if (!flags.dryRun) last = { ...result, problems: result.problemsAfter };
      report.changed.add(note.file);
      cleanUp.assume(note.file, result.rewritten);
    }
    for (const { picture } of result?.outcomes ?? []) if (picture) cleanUp.spare(inRoot(picture));
    cleanUp.consider(note.outer.folder, result?.replaced.map(inRoot) ?? []);
    return result;
  } finally {
    if (last) report.pairing(note.root.folder, last);
    for (const file of drawn) report.drawn.add(file);
    // One drawn for a text that was saved over, or for a note that cannot be written, is unused.
    cleanUp.consider(note.outer.folder, [...drawn]);
  }
}
