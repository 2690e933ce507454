import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { failure, fileProblem, type Pairing, type Problem } from "@dotpair/core";
import { configOf, type Flags } from "../flags.ts";
import { CleanUp } from "../notes/clean-up.ts";
import { eachNote } from "../notes/each.ts";
import { FileIndexes } from "../notes/file-index.ts";
import { findNotes } from "../notes/find.ts";
import { pairInPlace } from "../notes/pair.ts";
import { select, type NoteFile } from "../notes/selection.ts";
import { copyConfigs } from "../notes/settings-note.ts";
import { Report } from "../report/report.ts";
import { UsageError, type ExitStatus } from "../usage.ts";

export async function render(
  paths: string[],
  flags: Flags & { out?: string },
): Promise<ExitStatus> {
  if (flags.out !== undefined) {
    return (await import("./render-out.ts")).renderOut(paths, resolve(flags.out), flags);
  }
  if (flags.watch) {
    if (flags.force) throw new UsageError("--force and --watch do not go together without --out");
    return (await import("../watch/session.ts")).watch(paths, flags);
  }
  return pairAll(paths, flags, new Report(flags));
}

/** Does a dry run, and reports every change as an error. */
export async function check(paths: string[], given: Flags): Promise<ExitStatus> {
  const flags = { ...given, dryRun: true };
  const report = new Report(flags, "check");
  return pairAll(paths, flags, report, (note, pairing) => {
    for (const problem of staleness(note, pairing)) report.problem(problem);
  });
}

const NO_NOTES = "no note was found here, so nothing was checked";

async function pairAll(
  paths: string[],
  flags: Flags,
  report: Report,
  inspect?: (note: NoteFile, pairing: Pairing) => void,
): Promise<ExitStatus> {
  const cleanUp = new CleanUp(report, flags.dryRun ?? false);
  const notes = findNotes(select(paths, configOf(flags)), report, !flags.dryRun);
  // A hook may pass only files that are left out on purpose. The report names them.
  const isSilent = report.isEmpty && report.excluded.size === 0;
  if (inspect && notes.length === 0 && isSilent)
    report.problem(fileProblem(resolve(paths[0] ?? "."), failure("no-notes", NO_NOTES)));
  const files = new FileIndexes();
  for (const file of await copyConfigs(notes, report, flags.dryRun, Boolean(inspect))) {
    // A vault that has no settings note yet is not wrong, so `check` passes it.
    if (inspect && !existsSync(file)) continue;
    report.changed.add(file);
    if (inspect)
      report.problem(
        fileProblem(file, failure("stale", "its copy of the config file is out of date")),
      );
  }

  await eachNote(notes, report, async (note) => {
    const pairing = await pairInPlace(note, { flags, report, cleanUp, files });
    if (pairing) inspect?.(note, pairing);
  });
  cleanUp.finish();
  return report.print();
}

function staleness({ file }: NoteFile, { results }: Pairing): Problem[] {
  return results.flatMap((result): Problem[] => {
    const { fence, edits } = result;
    const embedFault = fence.embed ? "its embed is out of date" : "it has no embed";
    const pictureFault =
      result.status === "drawn" && `its picture ${result.damage ?? "is missing"}`;
    const fault = edits.length > 0 ? embedFault : pictureFault;
    if (!fault) return [];
    return [
      {
        ...fileProblem(file, failure("stale", `this diagram is stale: ${fault}`)),
        line: fence.line,
      },
    ];
  });
}
