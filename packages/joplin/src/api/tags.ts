import { randomId } from "../ids.ts";
import { tagKey, type PreparedNote } from "../publication.ts";
import { notDecrypted, type Client } from "./client.ts";
import type { RemoteNote } from "./listing.ts";

interface Tag {
  id: string;
  title: string;
  encryption_applied?: number;
}

const FIELDS: (keyof Tag)[] = ["id", "title", "encryption_applied"];

/** Sets tags one by one. A note's `tags` field would drop the user's tags and split at commas. */
export class Tags {
  private all: Tag[] | undefined;

  constructor(private readonly client: Client) {}

  /** Applies the tag changes since the last publish. Returns true if a tag was added or removed. */
  async update(
    { id, tags }: PreparedNote,
    remote: RemoteNote | undefined,
    force: boolean,
  ): Promise<boolean> {
    const given = remote?.stamp?.tags ?? [];
    const added = force ? tags : without(tags, given);
    const dropped = without(given, tags);
    if (added.length + dropped.length === 0) return false;

    const { client } = this;
    const present = remote ? await client.list<Tag>(`/notes/${id}/tags`, FIELDS) : [];
    if (present.some((tag) => tag.encryption_applied)) throw notDecrypted("this note's tags");
    const presentTitles = present.map(({ title }) => title);
    const missing = without(added, presentTitles);
    const surplus = present.filter(({ title }) => without([title], dropped).length === 0);
    for (const title of missing)
      await client.write("POST", `/tags/${await this.ensure(title)}/notes`, { id });
    for (const tag of surplus) await client.write("DELETE", `/tags/${tag.id}/notes/${id}`);
    return missing.length + surplus.length > 0;
  }

  private async ensure(title: string): Promise<string> {
    const all = (this.all ??= await this.client.list<Tag>("/tags", FIELDS));
    const known = all.find((tag) => tagKey(tag.title) === tagKey(title));
    if (known) return known.id;
    // An encrypted tag shows no title, so it may be the one that seems to be missing.
    if (all.some((tag) => tag.encryption_applied)) throw notDecrypted("all tags");
    // The id is random, because a tag with an id derived from this title may have been renamed.
    const tag = { id: randomId(), title };
    await this.client.write("POST", "/tags", tag);
    all.push(tag);
    return tag.id;
  }
}

/** Returns the titles that are not in `others`, ignoring letter case. */
function without(titles: string[], others: string[]): string[] {
  const keys = new Set(others.map(tagKey));
  return titles.filter((title) => !keys.has(tagKey(title)));
}
