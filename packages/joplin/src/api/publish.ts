// The flow of --api:
// list Joplin's notes -> decide which are SOURCE's -> prepare -> write -> prune

import { existsSync } from "node:fs";
import { join } from "node:path";
import { isInside } from "@dotpair/core/node";
import { cached } from "@dotpair/core/text";
import type { ApiJob } from "../host.ts";
import { NotebookScope } from "../ids.ts";
import { identify } from "../matching/identify.ts";
import { prepare } from "../convert/prepare.ts";
import { resourcesOf, type PreparedNote } from "../publication.ts";
import { Unavailable, type Client } from "./client.ts";
import { ALL_NOTES, listNotes, readRemote } from "./listing.ts";
import { conflict, publishNote, type Session } from "./note.ts";
import { Notebooks } from "./notebooks.ts";
import { withValue } from "./stamp.ts";

/** Sends SOURCE to a running Joplin, and writes only what differs. */
export async function publishToJoplin(job: ApiJob, client: Client): Promise<void> {
  const { flags, report } = job;
  const notebooks = new Notebooks(client);
  const listing = await listNotes(client, notebooks);
  const remotes = new Map<string, ReturnType<Session["read"]>>();
  const read: Session["read"] = (id) => cached(remotes, id, () => readRemote(client, id));

  const identity = await identify({ ...job, listing, read });
  const { local, origin, stored, matches, shared, replaced, takenFrom } = identity;
  const scope = new NotebookScope(origin.notebook);
  const selection = job.selection.asPartOf(local.whole);
  const linkable = [...matches, ...shared, ...replaced].filter(
    ({ file: { file } }) => file === selection.file || local.whole.find(file),
  );
  const ids = new Map(linkable.map(({ file, note }) => [file.path, note.id]));
  const known = { ids, taken: listing.stamped };
  const publication = await prepare({ ...job, selection, base: local.path, scope, known });
  if (!publication) return;

  const session: Session = {
    ...{ client, report, listing, notebooks, scope, origin, read },
    source: local.name,
    // Whoever takes over a folder has not seen its conflicts yet, and cannot mean to overrule them.
    force: !!flags.force && !takenFrom,
    replaced: new Set(replaced.map(({ note }) => note.id)),
  };
  const matched = new Set(matches.map(({ note }) => note.id));
  const gone = identity.notes
    .filter((note) => publication.isComplete && !matched.has(note.id))
    .filter(({ path }) => isInside(selection.base, join(local.path, path)));
  const prunes = !!flags.prune && !takenFrom;
  // The record holds what no stamp says: where the folder is now, and which notes have no file.
  if (stored) {
    const newlyGone = gone.flatMap(({ id, wasGone }) => (wasGone || prunes ? [] : id));
    const missing = [...stored.gone.filter((id) => !matched.has(id)), ...newlyGone];
    if (JSON.stringify([origin, missing]) !== JSON.stringify([stored.origin, stored.gone]))
      await notebooks.store({ origin, source: stored.source, gone: missing, goneFrom: local.key });
  }
  const tell = (path: string, rule: string, message: string): void => {
    report.tell(local.path, [{ path, line: 1, column: 1, rule, message }]);
  };
  if (takenFrom)
    tell("", "takeover", `this run takes over from "${takenFrom}", and prunes nothing`);
  for (const { file, note, isByWords } of matches) {
    // A person may expect a note to stay with a name that is still in use.
    const hasLeft = file.path !== note.path && existsSync(join(local.path, note.path));
    const why = isByWords ? "has all the words of" : "was renamed or copied from";
    if ((isByWords || hasLeft) && selection.find(file.file))
      tell(file.path, "renamed", `this file ${why} "${note.path}", and continues its note`);
  }

  // One note's failure lets the run continue, unless Joplin is unavailable.
  const failed = (file: string) => (error: unknown) => {
    if (error instanceof Unavailable) throw error;
    report.failure(file, error, "joplin");
  };
  const notes = publication.notes.filter(({ id }) => !shared.some(({ note }) => note.id === id));
  const progress = report.progress(notes.length);
  try {
    for (const note of notes) {
      await publishNote(note, session).catch(failed(note.file));
      progress.advance();
    }
  } finally {
    progress.clear();
  }

  for (const { id, path, deleted_time } of gone) {
    const file = join(local.path, path);
    const message = "this note is gone from SOURCE; --prune moves it to Joplin's trash";
    if (prunes) notebooks.mayBeEmptied(scope.notebookOf(path), scope.notebook);
    if (deleted_time) continue;
    if (prunes) await trash(id, file, session).catch(failed(file));
    else report.warning(file, "gone", message);
  }
  const inUse = new Set(notes.map(({ id }) => id));
  const prunesAll = prunes && publication.isComplete && selection.base === local.path;
  for (const { id, deleted_time } of prunesAll ? listing.all.values() : []) {
    if (scope.owns(id) && !deleted_time && !inUse.has(id) && !listing.stamped.has(id))
      await discardIfUnfinished(id, session).catch(failed(local.path));
  }
  await notebooks.trashEmptied();
  await removeUnusedResources(notes, session);
}

async function trash(id: string, file: string, { client, force, report }: Session): Promise<void> {
  const remote = await readRemote(client, id);
  if (!remote?.stamp) return;
  if (remote.edited && !force)
    throw conflict("is gone from SOURCE but was edited in Joplin", "moves it to the trash");
  // The `pruned` mark lets a later run restore the note if its file comes back.
  const user_data = withValue(remote.user_data, "published", { ...remote.stamp, pruned: true });
  if (!remote.stamp.pruned) await client.write("PUT", `/notes/${id}`, { user_data });
  await client.write("DELETE", `/notes/${id}`);
  report.trashed.add(file);
}

/** An interrupted run may have left an empty note, whose file was then deleted. */
async function discardIfUnfinished(id: string, { client, report }: Session): Promise<void> {
  const remote = await readRemote(client, id);
  if (!remote || remote.stamp || remote.edited) return;
  await client.write("DELETE", `/notes/${id}`);
  report.trashed.add(remote.title);
}

/**
 * Deletes our resources that no note uses, unless the user has edited them. This cannot be undone,
 * and Joplin's own index may be out of date, so every note is read, including the trash.
 */
async function removeUnusedResources(own: PreparedNote[], session: Session): Promise<void> {
  const { client, listing, report, scope } = session;
  const ours = [...listing.resources].filter(([id, { isEdited }]) => scope.owns(id) && !isEdited);
  const unused = new Map(ours);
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
  for (const [id, { title }] of unused) {
    await client.write("DELETE", `/resources/${id}`);
    report.removed.add(`${id}/${title}`);
  }
}
