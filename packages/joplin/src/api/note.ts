import { statSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { Refusal } from "@dotpair/core";
import type { ApiReporter } from "../host.ts";
import { fileTitle, NotebookScope, randomId, withoutScope } from "../ids.ts";
import {
  bodyOf,
  joplinFields,
  NO_FIELDS,
  resourcesOf,
  tagKey,
  type Fields,
  type PreparedNote,
} from "../publication.ts";
import { notDecrypted, type Client, type Column, type Row } from "./client.ts";
import { readRemote, type Listing, type RemoteNote } from "./listing.ts";
import type { Notebooks } from "./notebooks.ts";
import { textDigest, withValue, type Origin, type Stamp } from "./stamp.ts";

/** The state of one pass, with what Joplin held when the pass started. */
export interface Session {
  origin: Origin;
  source: string;
  force: boolean;
  client: Client;
  report: ApiReporter;
  listing: Listing;
  scope: NotebookScope;
  notebooks: Notebooks;
  /** All tags in Joplin, once a note has needed them. */
  tags?: Row<(typeof TAG_COLUMNS)[number]>[];
  /** Reads a note once in a pass. */
  read: (id: string) => Promise<RemoteNote | undefined>;
  /** The ids of other folders' notes that --force replaces. */
  replaced: Set<string>;
}

/**
 * Brings one note up to date. Its text and stamp are written last and together, so wherever a run
 * is interrupted, the next one sees that the note is not done.
 */
export async function publishNote(note: PreparedNote, session: Session): Promise<void> {
  const { client, force, report, listing, scope } = session;
  const remote = listing.all.has(note.id) ? await session.read(note.id) : undefined;
  const update = updateOf(note, remote, session);
  const isLive = remote?.stamp && !remote.deleted_time;
  if (update.keepsText) {
    const message = "this note was edited in Joplin, and keeps that text while SOURCE is unchanged";
    report.warning(note.file, "edited", `${message}; --force replaces it`);
  } else if (note.lacksPicture && isLive && !force && remote.stamp?.text !== update.stamp.text) {
    const message = "the note stays in Joplin as it was, with its last good picture";
    report.warning(note.file, "held", `${message}, until its fence is mended`);
    return;
  }
  // An encrypted note shows no stamp, so it may be the one that seems to be missing.
  for (const { id, encryption_applied } of remote ? [] : listing.all.values())
    if (encryption_applied && scope.owns(id)) throw notDecrypted("all notes");
  // A resource's id depends on its content, so one that Joplin has is never updated.
  for (const { id, name, extension, read } of update.keepsText ? [] : resourcesOf([note])) {
    if (listing.resources.has(id)) continue;
    await client.upload({ id, title: name }, `${id}.${extension}`, read());
    listing.resources.set(id, { title: name, isEdited: false });
    report.uploaded.add(`${id}/${name}`);
  }

  const place = await placeOf(note, remote, session);
  // The note is created empty, because Joplin would download the images in a new note's text.
  if (!remote) await client.write("POST", "/notes", { id: note.id, title: note.title, ...place });
  const retagged = await updateTags(note, remote, session);

  const [old, { changes, stamp }] = [remote?.stamp, update];
  const isRenamed = old?.path.normalize() !== stamp.path.normalize();
  const isChanged = isRenamed || old.text !== stamp.text || Object.keys(changes).length > 0;
  const changed = isChanged || place !== undefined || session.replaced.has(note.id);
  // New facts about the file or the folder are no reason to write a note.
  if (changed || old.pruned || !isDeepStrictEqual(old.tags, stamp.tags)) {
    // Read the note again, because the user may have edited it during the uploads.
    const latest = remote && (await readRemote(client, note.id));
    const { changes, stamp } = updateOf(note, latest, session);
    await client.write("PUT", `/notes/${note.id}`, {
      // Joplin would otherwise set this to now.
      user_updated_time: latest?.user_updated_time,
      ...changes,
      ...place,
      user_data: withValue(latest?.user_data ?? "", "published", stamp),
    });
  }
  if (changed || retagged) report.changed.add(note.file);
}

/** The notebook to put the note in, if it must move. A note that the user has moved stays there. */
async function placeOf(
  note: PreparedNote,
  remote: RemoteNote | undefined,
  { notebooks, scope }: Session,
): Promise<{ parent_id: string } | undefined> {
  if (remote?.stamp && !remote.deleted_time) {
    const top = remote.stamp.origin?.notebook ?? scope.notebook;
    const before = new NotebookScope(top).notebookOf(remote.stamp.path);
    if (isDeepStrictEqual(before, note.notebook)) return undefined;
    if (notebooks.find(before) !== remote.parent_id) return undefined;
    notebooks.mayBeEmptied(before, scope.notebook);
  }
  return { parent_id: await notebooks.ensure(note.notebook) };
}

/** What to write to a note. `changes` is empty if only the stamp is new. */
interface Update {
  changes: object;
  stamp: Stamp;
  keepsText: boolean;
}

/** Works out what must be written, and writes nothing. Throws on a conflict. */
function updateOf(note: PreparedNote, remote: RemoteNote | undefined, session: Session): Update {
  const { origin, source, force } = session;
  const { id, path, title, created, updated, dates, fields, digest: file } = note;
  const old = remote?.stamp;
  const asPublished = { title, body: withPublishedAlts(note, remote?.body ?? "") };
  const text = textDigest(asPublished) === old?.text ? asPublished : { title, body: bodyOf(note) };
  const content = { text: textDigest(text), tags: note.tags.toSorted(), created, updated, fields };
  const stamp: Stamp = { version: 1, source, path, ...content, id, file, origin };

  const keepsText = remote && !force ? keepsJoplinsText(remote, note, stamp.text) : false;
  const writesText = !keepsText && (!remote || !old || textDigest(remote) !== stamp.text);
  const isRedated = !old || old.created !== created || old.updated !== updated;
  const changes = {
    ...(writesText && text),
    // A note that was edited in Joplin still follows a rename, if its title is its old file name.
    ...(keepsText && remote?.title === fileTitle(old?.path) && remote.title !== title && { title }),
    ...((writesText || isRedated) && {
      ...((created !== undefined || !old) && { user_created_time: dates.created }),
      user_updated_time: dates.updated,
    }),
    ...joplinFields(changedFields(fields, old?.fields, force ? remote : undefined), dates.updated),
    ...(remote?.deleted_time && { deleted_time: 0 }),
  };
  return { changes, keepsText, stamp: keepsText && old ? { ...stamp, text: old.text } : stamp };
}

/** Each release may word the alt texts of its own embeds otherwise. That is no reason to write a note. */
function withPublishedAlts(note: PreparedNote, published: string): string {
  return [...new Set(note.addedPictures)].reduce((body, id) => {
    const label = String.raw`!\[(?:\\.|[^\\\]\r\n])*\](?=\(:/${id})`;
    const embed = new RegExp(`${label}|<img src=":/${id}" alt="[^"]*"`, "g");
    const earlier = published.match(embed) ?? [];
    return body.replace(embed, (own) => earlier.shift() ?? own);
  }, bodyOf(note));
}

/**
 * Whether the note was edited in Joplin alone, so that its text stays. Throws if both sides have
 * changed. `text` is the digest of what SOURCE would write.
 */
function keepsJoplinsText(remote: RemoteNote, note: PreparedNote, text: string): boolean {
  const { stamp, time, body, deleted_time } = remote;
  if (deleted_time && stamp && !stamp.pruned)
    throw conflict("was put in the trash in Joplin", "restores it");
  // The user can settle a conflict by making the same edit on both sides.
  const isSameEdit = remote.title === note.title && body.trimEnd() === bodyOf(note).trimEnd();
  if (!remote.edited || isSameEdit) return false;
  // The text for Joplin also changes when Dotpair or a link's target does. That is no edit.
  const digest = stamp?.file;
  const isSameFile = digest ? digest === note.digest : statSync(note.file).mtimeMs < time;
  const hasSameFiles = resourcesOf([note]).every(({ id }) => body.includes(withoutScope(id)));
  if (!deleted_time && (stamp?.text === text || (isSameFile && hasSameFiles))) return true;
  const isSure = digest !== undefined || isSameFile;
  const change = isSure ? "SOURCE has changed too" : "its file, which is newer, may have changed";
  throw conflict(`was edited in Joplin, and ${change}`, "replaces it");
}

export function conflict(what: string, remedy: string): Refusal {
  return new Refusal("conflict", `this note ${what}, so it is left as it is; --force ${remedy}`);
}

/** Only what changed in the front matter is written, so a to-do that was ticked in Joplin stays so. */
function changedFields(now: Fields = {}, before: Fields = {}, overruled?: Fields): Fields {
  const differs = (name: keyof Fields): boolean => {
    const [held, wanted] = [overruled?.[name], now[name]];
    if (name === "todo_completed") return Boolean(held) !== Boolean(wanted);
    return (typeof wanted === "number" ? Number(held) : held) !== wanted;
  };
  const names = Object.keys({ ...before, ...now }) as (keyof Fields)[];
  const changed = names.filter((key) => now[key] !== before[key] || (overruled && differs(key)));
  return Object.fromEntries(changed.map((name) => [name, now[name] ?? NO_FIELDS[name]]));
}

const TAG_COLUMNS = ["id", "title", "encryption_applied"] satisfies Column[];

/**
 * Applies the tag changes since the last run, and gives true if there were any. Tags are set one by
 * one, because a note's `tags` field would drop the user's own and split at commas.
 */
async function updateTags(
  { id, tags }: PreparedNote,
  remote: RemoteNote | undefined,
  session: Session,
): Promise<boolean> {
  const { client, force } = session;
  const given = remote?.stamp?.tags ?? [];
  const has = (all: string[], title: string): boolean => all.map(tagKey).includes(tagKey(title));
  const added = tags.filter((title) => force || !has(given, title));
  const dropped = given.filter((title) => !has(tags, title));
  if (added.length + dropped.length === 0) return false;

  const present = remote ? await client.list(`/notes/${id}/tags`, TAG_COLUMNS) : [];
  if (present.some((tag) => tag.encryption_applied)) throw notDecrypted("this note's tags");
  const missing = added.filter((title) => !present.some((tag) => has([tag.title], title)));
  const surplus = present.filter(({ title }) => has(dropped, title));
  for (const title of missing)
    await client.write("POST", `/tags/${await ensureTag(title, session)}/notes`, { id });
  for (const tag of surplus) await client.write("DELETE", `/tags/${tag.id}/notes/${id}`);
  return missing.length + surplus.length > 0;
}

async function ensureTag(title: string, session: Session): Promise<string> {
  const all = (session.tags ??= await session.client.list("/tags", TAG_COLUMNS));
  const known = all.find((tag) => tagKey(tag.title) === tagKey(title));
  if (known) return known.id;
  // An encrypted tag shows no title, so it may be the one that seems to be missing.
  if (all.some((tag) => tag.encryption_applied)) throw notDecrypted("all tags");
  // The id is random, because a tag with an id derived from this title may have been renamed.
  const tag = { id: randomId(), title };
  await session.client.write("POST", "/tags", tag);
  all.push({ ...tag, encryption_applied: 0 });
  return tag.id;
}
