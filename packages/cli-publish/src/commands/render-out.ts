import { dirname } from "node:path";
import { resolveSettings, type NotesRoot } from "@dotpair/core";
import { isInside, statOf } from "@dotpair/core/node";
import { copyNotes } from "../copy/copy.ts";
import { sourcesOf } from "../copy/sources.ts";
import { configOf, type Flags } from "../flags.ts";
import { select, type Selection } from "../notes/selection.ts";
import { Report } from "../report/report.ts";
import { UsageError, type ExitStatus } from "../usage.ts";
import { onceOrWatching } from "../watch/repeat.ts";

export function renderOut(paths: string[], out: string, flags: Flags): Promise<ExitStatus> {
  if (statOf(out)?.isDirectory() === false) throw new UsageError(`--out ${out} is not a folder`);
  const selectAll = (): Selection[] => select(paths, configOf(flags), out);

  return onceOrWatching(flags, selectAll, out, async (selections) => {
    const report = new Report(flags);
    const base = selections.map((selection) => selection.base).reduce(commonFolder);
    const target = {
      root: out,
      folder: "",
      // In the copy, a folder for pictures is named from `out`, wherever its config is.
      settingsFor: ({ configs, settings }: NotesRoot) => ({
        ...settings,
        attachments: resolveSettings([...configs, configOf(flags)], settings.vault).attachments,
      }),
    };
    await copyNotes(sourcesOf(selections, report), base, target, flags, report);
    return report;
  });
}

function commonFolder(a: string, b: string): string {
  while (!isInside(a, b) && a !== dirname(a)) a = dirname(a);
  return a;
}
