import type { ApiReporter } from "../host.ts";
import type { NotebookScope } from "../ids.ts";
import { resourcesOf, type PreparedNote, type Resource } from "../publication.ts";
import type { Client } from "./client.ts";
import { ALL_NOTES, type RemoteNote } from "./listing.ts";

interface Stored {
  id: string;
  title: string;
  created_time: number;
  blob_updated_time: number;
}

/** The resources in Joplin. Our ids depend on the content, so a resource is never updated. */
export class Resources {
  readonly names: Map<string, string>;

  private constructor(
    private readonly client: Client,
    private readonly stored: Stored[],
    private readonly report: ApiReporter,
  ) {
    this.names = new Map(stored.map(({ id, title }) => [id, title]));
  }

  static async load(client: Client, report: ApiReporter): Promise<Resources> {
    const fields: (keyof Stored)[] = ["id", "title", "created_time", "blob_updated_time"];
    return new Resources(client, await client.list<Stored>("/resources", fields), report);
  }

  async ensure({ id, name, extension, read }: Resource): Promise<void> {
    if (this.names.has(id)) return;
    await this.client.upload({ id, title: name }, `${id}.${extension}`, read());
    this.names.set(id, name);
    this.report.uploaded.add(`${id}/${name}`);
  }

  /**
   * Deletes our resources that no note uses. This cannot be undone, and Joplin's own index may be
   * out of date, so every note is read, including the trash.
   */
  async removeUnused(scope: NotebookScope, own: PreparedNote[]): Promise<void> {
    const { client, report } = this;
    const unused = new Set<string>();
    // A resource that the user has edited or drawn on is kept.
    for (const { id, created_time, blob_updated_time } of this.stored)
      if (scope.owns(id) && blob_updated_time <= created_time) unused.add(id);
    for (const { id } of resourcesOf(own)) unused.delete(id);
    if (unused.size === 0) return;

    // A dry run has left the old text in the notes that it would have written.
    const planned = own.filter(({ file }) => client.options.dryRun && report.changed.has(file));
    const notes = client.each<RemoteNote>(
      "/notes",
      ["id", "body", "encryption_applied"],
      ALL_NOTES,
    );
    for await (const { id, body, encryption_applied } of notes) {
      // An encrypted note may use any resource, so nothing can be deleted safely.
      if (encryption_applied) return;
      if (planned.some((note) => note.id === id)) continue;
      for (const [named] of body.matchAll(/\b[\da-f]{32}\b/g)) unused.delete(named);
      if (unused.size === 0) return;
    }
    for (const id of unused) {
      await client.write("DELETE", `/resources/${id}`);
      report.removed.add(`${id}/${this.names.get(id) ?? ""}`);
    }
  }
}
