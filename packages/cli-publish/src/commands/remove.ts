// The commands that take embeds and pictures away.

import { basename, dirname, join, resolve } from "node:path";
import { unpairNote } from "@dotpair/core";
import { DISK, isFolder } from "@dotpair/core/node";
import { Roots } from "@dotpair/core/options";
import { isPictureName, isToolFolder } from "@dotpair/core/paths";
import { CleanUp } from "../clean-up/clean-up.ts";
import { configOf, UsageError, type ExitStatus, type Flags } from "../flags.ts";
import { eachNote } from "../pair/each.ts";
import { Report } from "../report/report.ts";
import { findNotes } from "../select/find.ts";
import { filesIn, removeEmptyFolders } from "../select/folders.ts";
import { LinkedFiles } from "../select/linked-files.ts";
import { select } from "../select/selection.ts";
import { rewriteFile } from "../write/rewrite.ts";

export async function unpair(paths: string[], flags: Flags): Promise<ExitStatus> {
  const { dryRun } = flags;
  const report = new Report(flags, "unpair");
  const cleanUp = new CleanUp(report);
  const selections = select(paths, configOf(flags));

  const files = new LinkedFiles();
  await eachNote(findNotes(selections, report, !dryRun), report, async (note) => {
    const { file, root, outer } = note;
    const result = await rewriteFile(file, dryRun, ({ text, encoding }) =>
      unpairNote(text, { ...note, encoding }, files.storeFor(root)),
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

export function prune(path: string, flags: Flags): ExitStatus {
  const folder = resolve(path);
  if (!isFolder(folder)) throw new UsageError(`${path}: not a folder`);
  const report = new Report(flags, "prune");
  // Pictures in the trash are kept, because the user may restore them.
  const enters = (one: string): boolean =>
    !isToolFolder(basename(one)) && basename(one) !== ".trash";
  const files = filesIn(folder, enters, (unread, error) => {
    report.failure(unread, error, "read");
  });
  const pictures = [...files].flatMap(([file, { name }]) => (isPictureName(name) ? file : []));
  const cleanUp = new CleanUp(report);
  cleanUp.consider(new Roots(DISK).topOf(folder), pictures);
  cleanUp.finish();
  return report.print(true);
}
