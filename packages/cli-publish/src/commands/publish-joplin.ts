import { resolve } from "node:path";
import { ConfigError } from "@dotpair/core";
import { isFolder } from "@dotpair/core/node";
import { Publisher, type Host, type JoplinFlags } from "@dotpair/joplin";
import { LinkResolver } from "../copy/resolve.ts";
import { selectSource, sourcesOf, type Source } from "../copy/sources.ts";
import { configOf, type Flags } from "../flags.ts";
import { ApiReport, FileReport } from "../joplin/report.ts";
import { eachNote } from "../notes/each.ts";
import { FileIndexes } from "../notes/file-index.ts";
import { readNote } from "../notes/file.ts";
import { removeEmptyFolders } from "../notes/folders.ts";
import { noteOf, portsOf } from "../notes/pair.ts";
import type { Selection } from "../notes/selection.ts";
import { Report } from "../report/report.ts";
import { UsageError, type ExitStatus } from "../usage.ts";
import { onceOrWatching } from "../watch/repeat.ts";

type AllFlags = Flags & JoplinFlags & { out?: string; api?: boolean };

export function publishJoplin(source: string, flags: AllFlags): Promise<ExitStatus> {
  checkFlags(flags, isFolder(source));
  const given = flags.out ?? flags.jex;
  const output = given === undefined ? undefined : resolve(given);
  const overrides = configOf(flags);
  const publisher = new Publisher(flags, process.env.JOPLIN_TOKEN);

  return onceOrWatching(
    flags,
    () => [selectSource(source, overrides, output)],
    output,
    async (selections) => {
      const [selection] = selections as [Selection];
      const report = output === undefined ? new ApiReport(flags) : new FileReport(flags);
      const job = { selection, flags, host: hostFor(report, output) };
      try {
        if (report instanceof ApiReport) await publisher.byApi({ ...job, report });
        else report.advice = await publisher.asFiles({ ...job, report }, output ?? "");
      } catch (error) {
        if (error instanceof UsageError || error instanceof ConfigError) throw error;
        report.failure(output ?? resolve(source), error, "write");
      }
      return report;
    },
  );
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
  const files = new FileIndexes(output);
  const resolver = new LinkResolver(files);
  return {
    sourcesOf: (selection: Selection, isSilent) =>
      sourcesOf([selection], isSilent ? new Report({}) : report),
    each: (sources: Source[], job) => eachNote(sources, report, job),
    noteOf: (source: Source) => noteOf(source),
    portsOf: (source: Source) => portsOf(source, files.storeFor(source.root)),
    resolve: (link, from: Source) => resolver.resolve(link, from),
    readNote,
    removeEmptyFolders,
  };
}
