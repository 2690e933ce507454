import { isDeepStrictEqual } from "node:util";
import { Refusal } from "@dotpair/core";
import { bodyOf, datesOf, resourcesOf, type PreparedNote } from "../publication.ts";
import { differsOnlyInOurAlts } from "./earlier-alts.ts";
import { readRemote, type RemoteNote } from "./remote.ts";
import type { JoplinSession } from "./session.ts";
import { textDigest, withStamp, type Stamp } from "./stamp.ts";
import { without } from "./tags.ts";

/**
 * Brings one note up to date. Its text and stamp are written last and together, so wherever a run
 * is interrupted, the next one sees that the note is not done.
 */
export async function publishNote(note: PreparedNote, session: JoplinSession): Promise<void> {
  const { client, flags, report } = session;
  const path = `/notes/${note.id}`;
  const remote = session.known.has(note.id) ? await readRemote(client, note.id) : undefined;
  const body = bodyOf(note);
  const keepsBody = remote && !flags.force && differsOnlyInOurAlts(remote.body, body);
  const text = { title: note.title, body: keepsBody ? remote.body : body };
  const stamp = stampOf(note, textDigest(text), session.publication.sourceName);
  const isCurrent = remote !== undefined && isUpToDate(remote, stamp);

  if (remote && !isCurrent && !flags.force) {
    refuseConflict(remote, stamp);
    if (note.lacksPicture && remote.stamp && !remote.deleted_time) {
      const message = "the note stays in Joplin as it was, with its last good picture";
      report.warning(note.file, "held", `${message}, until its fence is mended`);
      return;
    }
  }
  for (const resource of resourcesOf([note])) await session.resources.ensure(resource);
  if (isCurrent && !flags.force) return;

  // If the user has moved the note to another notebook, it stays there.
  const needsNotebook = !remote || remote.deleted_time > 0;
  const place = needsNotebook ? { parent_id: await session.notebooks.ensure(note.notebook) } : {};
  // The note is created empty, because Joplin would download the images in a new note's text.
  if (!remote) await client.write("POST", "/notes", { id: note.id, title: note.title, ...place });
  const retagged = await setTags(note, remote, session);

  if (!isCurrent || remote.stamp?.source !== stamp.source) {
    // Read the note again, because the user may have edited it during the uploads.
    const latest = remote && (await readRemote(client, note.id));
    if (latest && !flags.force && !isUpToDate(latest, stamp)) refuseConflict(latest, stamp);
    const { created, updated } = datesOf(note);
    const isDated = note.created !== undefined || !remote?.stamp;
    await client.write("PUT", path, {
      ...text,
      ...place,
      ...(isDated && { user_created_time: created }),
      user_updated_time: updated,
      deleted_time: 0,
      user_data: withStamp(latest?.user_data ?? "", stamp),
    });
  } else if (!retagged) return;
  report.changed.add(note.file);
}

function stampOf(note: PreparedNote, text: string, source: string): Stamp {
  const { path, tags, created, updated } = note;
  return { version: 1, source, path, text, tags: tags.toSorted(), created, updated };
}

function isUpToDate(remote: RemoteNote, expected: Stamp): boolean {
  const { stamp } = remote;
  if (!stamp || remote.edited || remote.deleted_time || stamp.pruned) return false;
  const compared = ["text", "tags", "created", "updated"] as const;
  return compared.every((key) => isDeepStrictEqual(stamp[key], expected[key]));
}

function refuseConflict(remote: RemoteNote, expected: Stamp): void {
  const refusal = (what: string, remedy: string): Refusal =>
    new Refusal("conflict", `this note ${what}, so it is left as it is; --force ${remedy}`);
  if (remote.deleted_time && remote.stamp && !remote.stamp.pruned)
    throw refusal("was put in the trash in Joplin", "restores it");
  // The user can settle a conflict by making the same edit on both sides.
  if (textDigest(remote) === expected.text) return;
  if (remote.edited) throw refusal("was edited in Joplin since it was published", "replaces it");
  if (remote.stamp && remote.stamp.source !== expected.source && !remote.deleted_time) {
    throw refusal(
      `is in Joplin from another SOURCE, "${remote.stamp.source}"`,
      "replaces it, and another --notebook keeps both",
    );
  }
}

/** Applies the tag changes since the last publish. Returns true if a tag was added or removed. */
async function setTags(
  { id, tags }: PreparedNote,
  remote: RemoteNote | undefined,
  session: JoplinSession,
): Promise<boolean> {
  const given = remote?.stamp?.tags ?? [];
  const added = session.flags.force ? tags : without(tags, given);
  const dropped = without(given, tags);
  if (added.length + dropped.length === 0) return false;

  const present = remote ? await session.tags.of(id) : [];
  const presentTitles = present.map(({ title }) => title);
  const missing = without(added, presentTitles);
  const surplus = present.filter(({ title }) => without([title], dropped).length === 0);
  for (const title of missing) await session.tags.add(id, title);
  for (const tag of surplus) await session.tags.remove(id, tag);
  return missing.length + surplus.length > 0;
}
