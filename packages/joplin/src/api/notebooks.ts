import { messageOf } from "@dotpair/core";
import { notebookId, unreserved } from "../ids.ts";
import { notDecrypted, type Client, type Row } from "./client.ts";
import { readRecords, withValue, type FolderRecord } from "./stamp.ts";

const COLUMNS = ["id", "parent_id", "title", "user_data", "encryption_applied"] as const;

/** The notebooks in Joplin, without those in the trash. They are created only when needed. */
export class Notebooks {
  private all: Row<(typeof COLUMNS)[number]>[] = [];
  private readonly emptied = new Map<string, string[]>();

  constructor(private readonly client: Client) {}

  /** Gives the records that the notebooks hold, the oldest first. */
  async load(): Promise<ReturnType<typeof readRecords>> {
    this.all = await this.client.list("/folders", [...COLUMNS]);
    return this.all.flatMap((one) => readRecords(one.user_data)).sort((a, b) => a.time - b.time);
  }

  /** Stores a folder's record in its notebook, unless the user has deleted that. */
  async store(record: FolderRecord): Promise<void> {
    const id = this.find(record.origin.notebook);
    const notebook = this.all.find((one) => one.id === id && !one.encryption_applied);
    if (!notebook) return;
    const user_data = withValue(notebook.user_data, record.origin.id, record);
    await this.client.write("PUT", `/folders/${notebook.id}`, { user_data });
  }

  /** Returns the id of our notebook at this path, or of the user's own. */
  find(titles: string[]): string | undefined {
    if (titles.length === 0) return "";
    const id = notebookId(titles);
    if (this.all.some((notebook) => notebook.id === id)) return id;
    const parent = this.find(titles.slice(0, -1));
    return this.all.find((one) => one.parent_id === parent && one.title === titles.at(-1))?.id;
  }

  async ensure(titles: string[]): Promise<string> {
    const parent = this.find(titles) === undefined ? await this.ensure(titles.slice(0, -1)) : "";
    const found = this.find(titles);
    if (found !== undefined) return found;
    // An encrypted notebook shows no title, so it may be the one that seems to be missing.
    if (this.all.some((other) => other.encryption_applied && other.parent_id === parent))
      throw notDecrypted("all notebooks");

    const [id, title = ""] = [notebookId(titles), titles.at(-1)];
    const notebook = { id, parent_id: parent, title };
    await this.save(notebook).catch(async (error: unknown) => {
      // Joplin reserves "Conflicts" in the user's language. Its refusal quotes the title.
      if (!messageOf(error).includes(title) || !messageOf(error).includes(" 500: ")) throw error;
      await this.save({ ...notebook, title: unreserved(title) });
    });
    this.all.push({ ...notebook, user_data: "", encryption_applied: 0 });
    return id;
  }

  /** Notes that a note has left a notebook. `kept` and the notebooks above it are never trashed. */
  mayBeEmptied(titles: string[], kept: string[]): void {
    for (let depth = titles.length; depth > 0; depth--) {
      const path = titles.slice(0, depth);
      if (path.some((title, index) => title !== kept[index]))
        this.emptied.set(path.join("/"), path);
    }
  }

  /** Trashes those of them that we made, if nothing at all is in them. */
  async trashEmptied(): Promise<void> {
    for (const titles of [...this.emptied.values()].sort((a, b) => b.length - a.length)) {
      const id = notebookId(titles);
      const isLeaf = !this.all.some((notebook) => notebook.parent_id === id);
      if (!isLeaf || !this.all.some((notebook) => notebook.id === id)) continue;
      if ((await this.client.list(`/folders/${id}/notes`, ["id"])).length > 0) continue;
      await this.client.write("DELETE", `/folders/${id}`);
      this.all = this.all.filter((notebook) => notebook.id !== id);
    }
  }

  /** The notebook may exist in the trash, which `all` does not include. */
  private async save(notebook: Row<"id" | "parent_id" | "title">): Promise<void> {
    const path = `/folders/${notebook.id}`;
    if (await this.client.find(path, ["id"]))
      await this.client.write("PUT", path, { ...notebook, deleted_time: 0 });
    else await this.client.write("POST", "/folders", notebook);
  }
}
