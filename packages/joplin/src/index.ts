// Publishes notes to Joplin: as an import folder, as an archive, or through its Data API.

import { ConfigError } from "@dotpair/core";
import { isInside, realPath } from "@dotpair/core/node";
import { addressesOf, Connector } from "./api/connect.ts";
import { inTurn } from "./api/lock.ts";
import { publishToJoplin } from "./api/publish.ts";
import type { ApiReporter, FileReporter, Host, JoplinFlags, Selection } from "./host.ts";
import { defaultNotebook, NotebookScope, titleOf } from "./ids.ts";
import { PictureCache } from "./prepare/diagrams.ts";
import { prepare } from "./prepare/prepare.ts";
import type { ImportAdvice } from "./publication.ts";
import { claimArchive, writeArchive } from "./write/archive.ts";
import { readMarker, writeFolder } from "./write/folder.ts";

export type { Host, ImportAdvice, JoplinFlags };

/** One run of the command. It keeps its pictures and its token between the passes of --watch. */
export class Publisher {
  private readonly pictures = new PictureCache();
  private readonly notebook: string[] | undefined;
  private readonly connector: Connector;

  constructor(
    private readonly flags: JoplinFlags,
    token: string | undefined,
  ) {
    this.notebook = flags.notebook === undefined ? undefined : notebookOf(flags.notebook);
    this.connector = new Connector(addressesOf(flags.url), token);
  }

  async byApi(selection: Selection, host: Host, report: ApiReporter): Promise<void> {
    const { flags, notebook, pictures } = this;
    const { timeout } = selection.root.settings;
    const client = await this.connector.connect({ timeout, dryRun: flags.dryRun ?? false });
    const job = { client, flags, host, report, selection, notebook, pictures };
    await inTurn(client, () => publishToJoplin(job));
  }

  async asFiles(
    selection: Selection,
    host: Host,
    report: FileReporter,
    output: string,
  ): Promise<ImportAdvice | undefined> {
    const { flags, pictures } = this;
    const { base } = selection;
    const write = writerFor(base, output, flags);
    const scope = new NotebookScope(this.notebook ?? defaultNotebook(base));
    const job = { selection, base, scope, flags, host, report, pictures };
    const publication = await prepare(job);
    return publication && write(publication.notes, output, job);
  }
}

/** Splits --notebook into titles. `Work/Diagrams` is a notebook inside another. */
function notebookOf(name: string): string[] {
  const titles = name.split("/").map(titleOf).filter(Boolean);
  if (titles.length > 0 && !titles.some((title) => /^\.\.?$/.test(title))) return titles;
  throw new ConfigError('--notebook must be a name, such as "Diagrams" or "Work/Diagrams"');
}

/** Throws if Dotpair may not write to the output, so that no time is spent on drawing. */
function writerFor(base: string, output: string, flags: JoplinFlags): typeof writeFolder {
  if (flags.jex !== undefined) {
    if (!/\.jex$/i.test(output)) throw new ConfigError("--jex needs a file name that ends in .jex");
    claimArchive(output, flags);
    return writeArchive;
  }
  if (isInside(realPath(output), realPath(base)))
    throw new ConfigError("SOURCE is inside --out; name another folder");
  readMarker(output);
  return writeFolder;
}
