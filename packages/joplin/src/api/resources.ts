import type { ApiReporter } from "../host.ts";
import type { NotebookScope } from "../ids.ts";
import { resourcesOf, type NoteName, type PreparedNote, type Resource } from "../publication.ts";
import type { Client } from "./client.ts";
import { ALL_NOTES } from "./listing.ts";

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
   * out of date, so every note is read, including the trash. `planned` has the notes
   * that a dry run would have rewritten. Their current text is ignored.
   */
  async removeUnused(
    scope: NotebookScope,
    own: PreparedNote[],
    planned: NoteName[],
  ): Promise<void> {
    const unused = new Map(
      this.stored
        .filter(({ id }) => scope.owns(id))
        // A resource that the user has edited or drawn on is kept.
        .filter((resource) => resource.blob_updated_time <= resource.created_time)
        .map(({ id, title }) => [id, title]),
    );
    for (const { id } of resourcesOf(own)) unused.delete(id);
    if (unused.size === 0) return;

    const notes = this.client.each<{ id: string; body: string; encryption_applied: number }>(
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
    for (const [id, title] of unused) {
      await this.client.write("DELETE", `/resources/${id}`);
      this.report.removed.add(`${id}/${title}`);
    }
  }
}
