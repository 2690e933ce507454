import { notebookId } from "../ids.ts";
import type { Client } from "./client.ts";

interface Notebook {
  id: string;
  parent_id: string;
  title: string;
}

/** The notebooks in Joplin, without those in the trash. They are created only when needed. */
export class Notebooks {
  private constructor(
    private readonly client: Client,
    private all: Notebook[],
  ) {}

  static async load(client: Client): Promise<Notebooks> {
    return new Notebooks(client, await client.list("/folders", ["id", "parent_id", "title"]));
  }

  /** Returns the id of our notebook at this path, or of the user's own, or creates one. */
  async ensure(titles: string[]): Promise<string> {
    const title = titles.at(-1);
    if (title === undefined) return "";
    const id = notebookId(titles);
    if (this.all.some((notebook) => notebook.id === id)) return id;

    const parent = await this.ensure(titles.slice(0, -1));
    const sameTitle = this.all.find(
      (notebook) => notebook.parent_id === parent && notebook.title === title,
    );
    if (sameTitle) return sameTitle.id;

    // The notebook may exist in the trash, which `all` does not include.
    const notebook = { id, parent_id: parent, title };
    if (await this.client.find(`/folders/${id}`, ["id"]))
      await this.client.write("PUT", `/folders/${id}`, { ...notebook, deleted_time: 0 });
    else await this.client.write("POST", "/folders", notebook);
    this.all.push(notebook);
    return id;
  }

  /** Trashes a notebook that we made, if nothing at all is in it. */
  async trashIfEmpty(titles: string[]): Promise<void> {
    const id = notebookId(titles);
    const isLeaf = !this.all.some((notebook) => notebook.parent_id === id);
    if (!isLeaf || !this.all.some((notebook) => notebook.id === id)) return;
    if ((await this.client.list(`/folders/${id}/notes`, ["id"])).length > 0) return;
    await this.client.write("DELETE", `/folders/${id}`);
    this.all = this.all.filter((notebook) => notebook.id !== id);
  }
}
