import { dirname, join } from "node:path";
import { unpairNote } from "@dotpair/core";
import { configOf, type Flags } from "../flags.ts";
import { CleanUp } from "../notes/clean-up.ts";
import { eachNote } from "../notes/each.ts";
import { FileIndexes } from "../notes/file-index.ts";
import { findNotes } from "../notes/find.ts";
import { removeEmptyFolders } from "../notes/folders.ts";
import { noteOf } from "../notes/pair.ts";
import { rewriteFile } from "../notes/rewrite.ts";
import { select } from "../notes/selection.ts";
import { Report } from "../report/report.ts";
import type { ExitStatus } from "../usage.ts";

export async function unpair(paths: string[], flags: Flags): Promise<ExitStatus> {
  const dryRun = flags.dryRun ?? false;
  const report = new Report(flags, "unpair");
  const cleanUp = new CleanUp(report, dryRun);
  const selections = select(paths, configOf(flags));

  const files = new FileIndexes();
  await eachNote(findNotes(selections, report, !dryRun), report, async (note) => {
    const { file, root, outer } = note;
    const result = await rewriteFile(file, dryRun, ({ text, encoding }) =>
      unpairNote(text, noteOf(note, encoding), files.storeFor(root)),
    );
    if (result?.rewritten === undefined) return;
    report.changed.add(file);
    report.tell(root.folder, result.notices);
    for (const picture of result.spared) cleanUp.keep(join(root.folder, picture));
    cleanUp.assume(file, result.rewritten);
    const pictures = result.replaced.map((picture) => join(root.folder, picture));
    cleanUp.consider(outer.folder, pictures);
  });
  // A folder that held only these pictures is removed too.
  const emptied = new Set(cleanUp.finish().map((file) => dirname(file)));
  for (const folder of dryRun ? [] : emptied) {
    for (const { root } of selections) removeEmptyFolders(folder, root.folder);
  }
  return report.print();
}
