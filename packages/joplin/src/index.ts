// Publishes notes to Joplin: as an import folder, as an archive, or through its Data API.

import { ConfigError } from "@dotpair/core";
import { isInside, realPath } from "@dotpair/core/node";
import { addressesOf, Connector } from "./api/client.ts";
import { inTurn } from "./api/lock.ts";
import { publishToJoplin } from "./api/publish.ts";
import type { ApiReporter, FileReporter, Host, Job, JoplinFlags } from "./host.ts";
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

  constructor({ notebook, url }: JoplinFlags, token: string | undefined) {
    this.notebook = notebook === undefined ? undefined : notebookOf(notebook);
    this.connector = new Connector(addressesOf(url), token);
  }

  async byApi(job: Job<ApiReporter>): Promise<void> {
    const { timeout } = job.selection.root.settings;
    const client = await this.connector.connect({ timeout, dryRun: job.flags.dryRun ?? false });
    const { notebook, pictures } = this;
    await inTurn(client, () => publishToJoplin({ ...job, notebook, pictures }, client));
  }

  async asFiles(job: Job<FileReporter>, output: string): Promise<ImportAdvice | undefined> {
    const { base } = job.selection;
    const write = writerFor(base, output, job.flags);
    const scope = new NotebookScope(this.notebook ?? defaultNotebook(base));
    const publication = await prepare({ ...job, base, scope, pictures: this.pictures });
    return publication && write(publication.notes, output, job, scope);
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
