import type { NotebookScope } from "../ids.ts";
import type { Resource } from "../publication.ts";
import type { ApiReport } from "../report.ts";
import type { Client } from "./client.ts";
import { ALL_NOTES } from "./remote.ts";

interface Stored {
  id: string;
  title: string;
  created_time: number;
  blob_updated_time: number;
}

/** Our resources in Joplin. An id depends on the content, so a resource is never updated. */
export class Resources {
  private readonly present: Set<string>;

  private constructor(
    private readonly client: Client,
    private readonly stored: Stored[],
    private readonly report: ApiReport,
  ) {
    this.present = new Set(stored.map(({ id }) => id));
  }

  static async load(client: Client, scope: NotebookScope, report: ApiReport): Promise<Resources> {
    const fields: (keyof Stored)[] = ["id", "title", "created_time", "blob_updated_time"];
    const all = await client.list<Stored>("/resources", fields);
    const ours = all.filter(({ id }) => scope.owns(id));
    return new Resources(client, ours, report);
  }

  async ensure({ id, name, extension, read }: Resource): Promise<void> {
    if (this.present.has(id)) return;
    await this.client.upload({ id, title: name }, `${id}.${extension}`, read());
    this.present.add(id);
    this.report.uploaded.add(`${id}/${name}`);
  }

  /**
   * Deletes the resources that no note uses. This cannot be undone, and Joplin's own index may be
   * out of date, so every note is read, including the trash. `planned` has the ids of the notes
   * that a dry run would have rewritten. Their current text is ignored.
   */
  async removeUnused(inUse: Resource[], planned: Set<string>): Promise<void> {
    const unused = new Map(
      this.stored
        // A resource that the user has edited or drawn on is kept.
        .filter((resource) => resource.blob_updated_time <= resource.created_time)
        .map(({ id, title }) => [id, title]),
    );
    for (const { id } of inUse) unused.delete(id);
    if (unused.size === 0) return;

    const notes = this.client.each<{ id: string; body: string; encryption_applied: number }>(
      "/notes",
      ["id", "body", "encryption_applied"],
      ALL_NOTES,
    );
    for await (const { id, body, encryption_applied } of notes) {
      // An encrypted note may use any resource, so nothing can be deleted safely.
      if (encryption_applied) return;
      if (planned.has(id)) continue;
      for (const [named] of body.matchAll(/\b[\da-f]{32}\b/g)) unused.delete(named);
      if (unused.size === 0) return;
    }
    for (const [id, title] of unused) {
      await this.client.write("DELETE", `/resources/${id}`);
      this.report.removed.add(`${id}/${title}`);
    }
  }
}
