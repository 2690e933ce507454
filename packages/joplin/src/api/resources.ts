import type { ApiReporter } from "../host.ts";
import type { NotebookScope } from "../ids.ts";
import { resourcesOf, type PreparedNote, type Resource } from "../publication.ts";
import type { Client } from "./client.ts";
import { ALL_NOTES } from "./listing.ts";

/** The resources in Joplin. Our ids depend on the content, so a resource is never updated. */
export class Resources {
  /** Their titles by their ids. */
  readonly names = new Map<string, string>();
  /** Those that the user has not edited or drawn on. Only these may be deleted. */
  private readonly unedited: string[] = [];

  constructor(
    private readonly client: Client,
    private readonly report: ApiReporter,
  ) {}

  async load(): Promise<void> {
    const all = this.client.each("/resources", [
      "id",
      "title",
      "created_time",
      "blob_updated_time",
    ]);
    for await (const { id, title, created_time, blob_updated_time } of all) {
      this.names.set(id, title);
      if (blob_updated_time <= created_time) this.unedited.push(id);
    }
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
    const unused = new Set(this.unedited.filter((id) => scope.owns(id)));
    for (const { id } of resourcesOf(own)) unused.delete(id);
    if (unused.size === 0) return;

    // A dry run has left the old text in the notes that it would have written.
    const planned = own.filter(({ file }) => client.options.dryRun && report.changed.has(file));
    const notes = client.each("/notes", ["id", "body", "encryption_applied"], ALL_NOTES);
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
