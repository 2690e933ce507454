import { resolve } from "node:path";
import type { PairedFence } from "@dotpair/core";
import { CleanUp } from "../clean-up/clean-up.ts";
import { configOf, UsageError, type ExitStatus, type Flags } from "../flags.ts";
import { eachNote } from "../pair/each.ts";
import { pairInPlace } from "../pair/in-place.ts";
import { copyConfigs } from "../pair/settings-note.ts";
import { Report } from "../report/report.ts";
import { findNotes } from "../select/find.ts";
import { LinkedFiles } from "../select/linked-files.ts";
import { select } from "../select/selection.ts";

const NO_NOTES = "no note was found here, so nothing was checked";

export async function render(paths: string[], flags: Flags): Promise<ExitStatus> {
  if (flags.out !== undefined)
    return (await import("./copy.ts")).renderOut(paths, resolve(flags.out), flags);
  if (!flags.watch) return pairAll(paths, new Report(flags));
  if (flags.force) throw new UsageError("--force and --watch do not go together without --out");
  return watch(paths, flags);
}

export async function watch(paths: string[], flags: Flags): Promise<ExitStatus> {
  return (await import("../watch/session.ts")).keepPaired(paths, { ...flags, watch: true });
}

/** Does a dry run, and reports every change as an error. */
export function check(paths: string[], flags: Flags): Promise<ExitStatus> {
  return pairAll(paths, new Report({ ...flags, dryRun: true }, "check"));
}

async function pairAll(paths: string[], report: Report): Promise<ExitStatus> {
  const isCheck = report.kind === "check";
  const notes = findNotes(select(paths, configOf(report.flags)), report, !report.flags.dryRun);
  // A hook may pass only files that are left out on purpose. The report names them.
  if (isCheck && notes.length === 0 && report.isEmpty && report.excluded.size === 0)
    report.error(resolve(paths[0] ?? "."), "no-notes", NO_NOTES);
  await copyConfigs(notes, report);

  const pass = { report, cleanUp: new CleanUp(report), files: new LinkedFiles() };
  await eachNote(notes, report, async (note) => {
    const pairing = await pairInPlace(note, pass);
    for (const result of isCheck && pairing ? pairing.results : []) {
      const fault = staleness(result);
      if (fault)
        report.error(note.file, "stale", `this diagram is stale: ${fault}`, result.fence.line);
    }
  });
  pass.cleanUp.finish();
  return report.print();
}

function staleness(result: PairedFence): string | undefined {
  if (result.edits.length > 0)
    return result.fence.embed ? "its embed is out of date" : "it has no embed";
  return result.status === "drawn" ? `its picture ${result.damage ?? "is missing"}` : undefined;
}
