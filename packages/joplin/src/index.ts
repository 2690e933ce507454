// Publishes notes to Joplin: as an import folder, as an archive, or through its Data API.

import { ConfigError } from "@dotpair/core";
import { addressesOf, connect, inTurn } from "./api/connect.ts";
import { publishToJoplin } from "./api/publish.ts";
import type { ApiReporter, ImportAdvice, Job, JoplinFlags } from "./host.ts";
import { defaultNotebook, NotebookScope, titleOf } from "./ids.ts";
import { prepare } from "./convert/prepare.ts";
import { claimArchive, writeArchive } from "./export/archive.ts";
import { claimFolder, writeFolder } from "./export/folder.ts";

export type { Host, ImportAdvice, JoplinFlags, Source } from "./host.ts";

/** One run of the command. It keeps a granted token between the passes of --watch. */
export class Publisher {
  private readonly notebook: string[] | undefined;
  private readonly addresses: string[];

  constructor(
    { notebook, url }: JoplinFlags,
    private token = "",
  ) {
    this.notebook = notebook === undefined ? undefined : notebookOf(notebook);
    this.addresses = addressesOf(url);
  }

  async byApi(job: Job<ApiReporter>): Promise<void> {
    const { timeout } = job.selection.root.settings;
    const client = await connect(this.addresses, this.token, { timeout, dryRun: job.flags.dryRun });
    this.token = client.token;
    await inTurn(client, () => publishToJoplin({ ...job, notebook: this.notebook }, client));
  }

  async asFiles(job: Job, output: string): Promise<ImportAdvice | undefined> {
    const { base } = job.selection;
    const scope = new NotebookScope(this.notebook ?? defaultNotebook(base));
    // The output is claimed first, so that no time is spent on drawing if it is not ours.
    const isArchive = job.flags.jex !== undefined;
    (isArchive ? claimArchive : claimFolder)(output, job);
    const publication = await prepare({ ...job, base, scope });
    const write = isArchive ? writeArchive : writeFolder;
    return publication && write(publication.notes, output, job);
  }
}

/** Splits --notebook into titles. `Work/Diagrams` is a notebook inside another. */
function notebookOf(name: string): string[] {
  const titles = name.split("/").map(titleOf).filter(Boolean);
  if (titles.length > 0 && !titles.some((title) => /^\.\.?$/.test(title))) return titles;
  throw new ConfigError('--notebook must be a name, such as "Diagrams" or "Work/Diagrams"');
}
