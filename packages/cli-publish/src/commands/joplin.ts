import { resolve } from "node:path";
import { ConfigError } from "@dotpair/core";
import { isFolder } from "@dotpair/core/node";
import { Publisher, type Host, type ImportAdvice, type JoplinFlags } from "@dotpair/joplin";
import { selectSource, sourcesOf } from "../copy/sources.ts";
import { configOf, UsageError, type ExitStatus, type Flags } from "../flags.ts";
import { eachNote } from "../pair/each.ts";
import { portsOf } from "../pair/in-place.ts";
import { Report, type Effect } from "../report/report.ts";
import { printLines } from "../report/terminal.ts";
import { removeEmptyFolders } from "../select/folders.ts";
import { LinkedFiles } from "../select/linked-files.ts";
import type { Selection } from "../select/selection.ts";
import { onceOrWatching } from "../watch/repeat.ts";
import { readNote } from "../write/rewrite.ts";

type AllFlags = Flags & JoplinFlags & { api?: boolean };

export function publishJoplin(source: string, flags: AllFlags): Promise<ExitStatus> {
  checkFlags(flags, isFolder(source));
  const given = flags.out ?? flags.jex;
  const output = given === undefined ? undefined : resolve(given);
  const overrides = configOf(flags);
  const publisher = new Publisher(flags, process.env.JOPLIN_TOKEN);
  const selectAll = (): Selection[] => selectSource(source, overrides, output);

  return onceOrWatching(flags, output, selectAll, async (selections) => {
    const [selection] = selections as [Selection];
    const report = output === undefined ? new ApiReport(flags) : new FileReport(flags);
    const job = { selection, flags, host: hostFor(report, output) };
    try {
      if (report instanceof ApiReport) await publisher.byApi({ ...job, report });
      else report.advice = await publisher.asFiles({ ...job, report }, output ?? "");
    } catch (error) {
      if (error instanceof ConfigError) throw error;
      report.failure(output ?? resolve(source), error, "write");
    }
    return report;
  });
}

function checkFlags({ out, jex, api, url, prune }: AllFlags, whole: boolean): void {
  if ([out, jex, api].filter(Boolean).length !== 1)
    throw new UsageError("give one of --out <folder>, --jex <file> and --api");
  if (!api && url !== undefined) throw new UsageError("--url goes with --api");
  if (!api && prune) throw new UsageError("--prune goes with --api");
  if (prune && !whole)
    throw new UsageError("--prune needs a folder as SOURCE, to tell which notes are gone");
}

function hostFor(report: Report, output: string | undefined): Host {
  const files = new LinkedFiles(output);
  return {
    sourcesOf: (selection: Selection, isSilent) =>
      sourcesOf([selection], isSilent ? new Report({}) : report),
    each: (sources, job) => eachNote(sources, report, job),
    portsOf: (source) => portsOf(source, files.storeFor(source.root)),
    resolve: (link, from) => files.resolve(link, from),
    readNote,
    removeEmptyFolders,
  };
}

/** The report for --out and --jex. It ends with instructions for the import. */
class FileReport extends Report {
  advice: ImportAdvice | undefined;

  /** `listed` is true in later passes of --watch, which do not repeat the advice. */
  override print(listed = false): ExitStatus {
    const status = super.print(listed);
    const { json, quiet, dryRun } = this.flags;
    if (!this.advice || [json, quiet, dryRun, listed].includes(true)) return status;
    const { command, menu, remark } = this.advice;
    printLines(["", "To import it in Joplin's desktop app:", `  ${menu}`]);
    printLines(["In the terminal app:", `  ${command}`, ...(remark ? [remark] : [])]);
    return status;
  }

  protected override effects(): Effect[] {
    const others = super.effects().filter(([field]) => field !== "removed");
    return [...others, ["removed", this.removed, "remove", "old file"]];
  }

  protected override moreFields(): object {
    const { advice } = this;
    return { import: advice ? { command: advice.command, menu: advice.menu } : null };
  }
}

/** The report for --api. It names notes by their files in SOURCE, and resources by `id/name`. */
class ApiReport extends Report {
  readonly uploaded = new Set<string>();
  readonly trashed = new Set<string>();

  protected override effects(): Effect[] {
    return [
      ["uploaded", this.uploaded, "upload", "attachment"],
      ["changed", this.changed, "publish", "note"],
      ["trashed", this.trashed, "trash", "note"],
      ["removed", this.removed, "remove", "old attachment"],
    ];
  }
}
