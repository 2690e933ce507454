import { basename, resolve } from "node:path";
import { isInside, realPath, statOf } from "@dotpair/core/node";
import { selectSource } from "../copy/sources.ts";
import { configOf, type Flags } from "../flags.ts";
import { Client, connectionOf } from "../joplin/api/client.ts";
import { publishToJoplin } from "../joplin/api/publish.ts";
import { NotebookScope, titleOf } from "../joplin/ids.ts";
import { PictureCache } from "../joplin/prepare/pictures.ts";
import { prepare } from "../joplin/prepare/prepare.ts";
import type { Publication } from "../joplin/publication.ts";
import { ApiReport, FileReport } from "../joplin/report.ts";
import { claimArchive, writeArchive } from "../joplin/write/archive.ts";
import { writeFolder } from "../joplin/write/folder.ts";
import { readMarker } from "../joplin/write/marker.ts";
import type { Selection } from "../notes/selection.ts";
import type { Report } from "../report/report.ts";
import { UsageError, type ExitStatus } from "../usage.ts";
import { onceOrWatching } from "../watch/repeat.ts";

interface JoplinFlags extends Flags {
  out?: string;
  jex?: string;
  api?: boolean;
  notebook?: string;
  url?: string;
  prune?: boolean;
}

interface Writer {
  report: Report;
  write: (publication: Publication) => Promise<void>;
}

export function publishJoplin(source: string, flags: JoplinFlags): Promise<ExitStatus> {
  const whole = statOf(source)?.isDirectory() ?? false;
  checkFlags(flags, whole);
  const given = flags.out ?? flags.jex;
  const output = given === undefined ? undefined : resolve(given);
  const overrides = configOf(flags);
  const pictures = new PictureCache();

  return onceOrWatching(
    flags,
    () => [selectSource(source, overrides, output)],
    output,
    async (selections) => {
      const [selection] = selections as [Selection];
      const notebook = flags.notebook ?? (basename(selection.base) || "Notes");
      const scope = new NotebookScope(notebookOf(notebook));
      const { report, write } = writerFor(selection, output, flags);
      const request = { selection, scope, whole, output, report, pictures };
      const publication = await prepare(request);
      try {
        if (publication) await write(publication);
      } catch (error) {
        if (error instanceof UsageError) throw error;
        report.failure(output ?? resolve(source), error, "write");
      }
      return report;
    },
  );
}

function checkFlags({ out, jex, api, url, prune }: JoplinFlags, whole: boolean): void {
  if ([out, jex, api].filter(Boolean).length !== 1)
    throw new UsageError("give one of --out <folder>, --jex <file> and --api");
  if (!api && url !== undefined) throw new UsageError("--url goes with --api");
  if (!api && prune) throw new UsageError("--prune goes with --api");
  if (prune && !whole)
    throw new UsageError("--prune needs a folder as SOURCE, to tell which notes are gone");
}

/** Splits --notebook into titles. `Work/Diagrams` is a notebook inside another. */
function notebookOf(name: string): string[] {
  const titles = name.split("/").map(titleOf).filter(Boolean);
  if (titles.length > 0 && !titles.some((title) => /^\.\.?$/.test(title))) return titles;
  throw new UsageError('--notebook must be a name, such as "Diagrams" or "Work/Diagrams"');
}

/** Throws if Dotpair may not write to the output, so that no time is spent on drawing. */
function writerFor(selection: Selection, output: string | undefined, flags: JoplinFlags): Writer {
  if (output === undefined) {
    const connection = connectionOf(flags.url, process.env.JOPLIN_TOKEN);
    const client = new Client(connection, selection.root.settings.timeout, flags.dryRun ?? false);
    const report = new ApiReport(flags);
    return {
      report,
      write: (publication) => publishToJoplin({ publication, client, flags, report }),
    };
  }
  const report = new FileReport(flags);
  if (flags.jex !== undefined) {
    if (!/\.jex$/i.test(output)) throw new UsageError("--jex needs a file name that ends in .jex");
    claimArchive(output, flags);
    return { report, write: (publication) => writeArchive(publication, output, flags, report) };
  }
  if (isInside(realPath(output), realPath(selection.base)))
    throw new UsageError("SOURCE is inside --out; name another folder");
  readMarker(output);
  return { report, write: (publication) => writeFolder(publication, output, flags, report) };
}
