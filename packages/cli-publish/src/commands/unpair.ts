import { dirname, join } from "node:path";
import { configOf, type Flags } from "../flags.ts";
import { CleanUp } from "../notes/clean-up.ts";
import { eachNote } from "../notes/each.ts";
import { removeEmptyFolders } from "../notes/empty-folders.ts";
import { findNotes } from "../notes/find.ts";
import { rewriteFile } from "../notes/rewrite.ts";
import { select } from "../notes/selection.ts";
import { Report } from "../report/report.ts";
import { Roots } from "../roots.ts";
import type { ExitStatus } from "../usage.ts";

export async function unpair(paths: string[], flags: Flags): Promise<ExitStatus> {
  const dryRun = flags.dryRun ?? false;
  const report = new Report(flags, "unpair");
  const cleanUp = new CleanUp(report, dryRun);
  const selections = select(paths, new Roots(configOf(flags)));

  await eachNote(
    findNotes(selections, report, !dryRun),
    report,
    async ({ file, path, root, outer }, crew) => {
      const result = await rewriteFile(file, dryRun, ({ text }) =>
        crew.run("unpairNote", text, { path, settings: root.settings }),
      );
      if (result?.rewritten === undefined) return;
      report.changed.add(file);
      cleanUp.assume(file, result.rewritten);
      cleanUp.consider(
        outer.folder,
        result.replaced.map((picture) => join(root.folder, picture)),
      );
    },
  );
  // The folders that were made for pictures go with them.
  const emptied = new Set(cleanUp.finish().map((file) => dirname(file)));
  for (const folder of dryRun ? [] : emptied) {
    for (const { root } of selections) removeEmptyFolders(folder, root.folder);
  }
  return report.print();
}
