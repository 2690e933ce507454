import { randomUUID } from "node:crypto";
import { tagKey } from "../publication.ts";
import type { Client } from "./client.ts";

interface Tag {
  id: string;
  title: string;
}

/** Sets tags one by one. A note's `tags` field would drop the user's tags and split at commas. */
export class Tags {
  private all: Tag[] | undefined;

  constructor(private readonly client: Client) {}

  of(noteId: string): Promise<Tag[]> {
    return this.client.list(`/notes/${noteId}/tags`, ["id", "title"]);
  }

  async add(noteId: string, title: string): Promise<void> {
    await this.client.write("POST", `/tags/${await this.ensure(title)}/notes`, { id: noteId });
  }

  async remove(noteId: string, { id }: Tag): Promise<void> {
    await this.client.write("DELETE", `/tags/${id}/notes/${noteId}`);
  }

  private async ensure(title: string): Promise<string> {
    const all = (this.all ??= await this.client.list<Tag>("/tags", ["id", "title"]));
    const known = all.find((tag) => tagKey(tag.title) === tagKey(title));
    if (known) return known.id;
    // The id is random, because a tag with an id derived from this title may have been renamed.
    const tag = { id: randomUUID().replaceAll("-", ""), title };
    await this.client.write("POST", "/tags", tag);
    all.push(tag);
    return tag.id;
  }
}

/** Returns the titles that are not in `others`, ignoring letter case. */
export function without(titles: string[], others: string[]): string[] {
  const keys = new Set(others.map(tagKey));
  return titles.filter((title) => !keys.has(tagKey(title)));
}
