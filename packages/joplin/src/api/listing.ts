// Reads Joplin's notes and resources, and groups our notes by the folder that they came from.

import { isDeepStrictEqual } from "node:util";
import { Refusal } from "@dotpair/core";
import { cached } from "@dotpair/core/text";
import { idOf, NotebookScope, withoutScope } from "../ids.ts";
import { NO_FIELDS, type Fields } from "../publication.ts";
import { notDecrypted, type Client, type Row } from "./client.ts";
import type { Notebooks } from "./notebooks.ts";
import { readStamp, textDigest, type FolderRecord, type Origin, type Stamp } from "./stamp.ts";

export const ALL_NOTES = { include_deleted: "1", include_conflicts: "1" };
const STATE = ["id", "deleted_time", "encryption_applied"] as const;
const CONTENT = ["parent_id", "user_updated_time", "title", "body", "user_data"] as const;

type ListedNote = Row<(typeof STATE)[number]>;

/** A note that Dotpair has published. */
export interface StampedNote extends ListedNote {
  /** Its file's path in the folder, in Unicode NFC. */
  path: string;
  stamp: Stamp;
  /** When the stamp was written. */
  time: number;
  /** An earlier run has pruned it, or found its file to be gone. */
  wasGone: boolean;
  goneFrom: string | undefined;
  /** It was not gone, and is not in the trash. */
  isLive: boolean;
}

/** The notes that one folder has in one notebook. */
export interface PublishedFolder extends FolderRecord {
  notes: StampedNote[];
}

/** What Joplin held when a pass started. The notes include those in the trash. */
export interface Listing {
  all: Map<string, ListedNote>;
  /** The newest stamp comes first. */
  stamped: Map<string, StampedNote>;
  folders: PublishedFolder[];
  /** A pass adds its uploads. `isEdited` if the user has edited or drawn on one. */
  resources: Map<string, { title: string; isEdited: boolean }>;
}

export async function listNotes(client: Client, notebooks: Notebooks): Promise<Listing> {
  const records = await notebooks.load();
  const notes = await client.list("/notes", [...STATE, "user_data"], ALL_NOTES);
  const gone = new Map(records.flatMap(({ gone, goneFrom }) => gone.map((id) => [id, goneFrom])));
  const stamped = notes
    .flatMap(({ user_data, ...note }) => {
      const { stamp, time } = readStamp(user_data);
      if (stamp?.version !== 1) return [];
      const { id, path, pruned } = stamp;
      // Joplin's "Duplicate" and its conflict copies take the stamp along to another id.
      // The first release stored no id, but gave each note the first one of its path.
      if (id ? id !== note.id : withoutScope(note.id) !== withoutScope(idOf("note", path)))
        return [];
      const [wasGone, goneFrom] = [pruned ?? gone.has(note.id), gone.get(note.id)];
      const isLive = !wasGone && !note.deleted_time;
      return [{ ...note, stamp, time, path: path.normalize(), wasGone, goneFrom, isLive }];
    })
    .sort((a, b) => b.time - a.time);

  // The last release writes no record, so the newest stamp may have later facts.
  const folders = new Map<string, PublishedFolder & { time: number }>();
  for (const record of records) folders.set(record.origin.id, { ...record, notes: [] });
  for (const note of stamped) {
    const { time, stamp } = note;
    const { origin, source } = stamp;
    if (!origin) continue;
    const unrecorded = { origin, source, time, gone: [], notes: [] };
    const folder = cached(folders, origin.id, () => unrecorded);
    if (time > folder.time) Object.assign(folder, { origin, time });
    folder.notes.push(note);
  }
  for (const { origin, source, notes } of folders.values())
    if (origin.ownsFirstRelease)
      notes.push(...ofFirstRelease(stamped, origin).filter(({ stamp }) => stamp.source === source));
  const resources: Listing["resources"] = new Map();
  const stored = client.each("/resources", ["id", "title", "created_time", "blob_updated_time"]);
  for await (const { id, title, created_time, blob_updated_time } of stored)
    resources.set(id, { title, isEdited: blob_updated_time > created_time });
  return {
    resources,
    all: new Map(notes.map((note) => [note.id, note])),
    stamped: new Map(stamped.map((note) => [note.id, note])),
    folders: [...folders.values()].filter((folder) => folder.notes.length > 0),
  };
}

function ofFirstRelease(notes: StampedNote[], { notebook }: Origin): StampedNote[] {
  const scope = new NotebookScope(notebook);
  return notes.filter(({ id, stamp }) => !stamp.origin && scope.owns(id));
}

/** The folders in the notebook of a new origin. Those that the first release published get that origin. */
export function foldersIn({ folders, stamped }: Listing, fresh: Origin): PublishedFolder[] {
  const found = folders.filter(({ origin }) => isDeepStrictEqual(origin.notebook, fresh.notebook));
  const owned = new Set(found.flatMap(({ notes }) => notes));
  const origin: Origin = { ...fresh, ownsFirstRelease: true };
  const byName = new Map<string, PublishedFolder>();
  for (const note of ofFirstRelease([...stamped.values()], fresh)) {
    if (owned.has(note)) continue;
    const { source } = note.stamp;
    cached(byName, source, () => ({ origin, source, gone: [], notes: [] })).notes.push(note);
  }
  return [...found, ...byName.values()];
}

/** One of our notes, as it is in Joplin. */
export interface RemoteNote extends ListedNote, Fields, Row<(typeof CONTENT)[number]> {
  stamp?: Stamp;
  /** When the stamp was written. */
  time: number;
  /** Whether the title or text differs from what we last wrote. */
  edited: boolean;
}

export async function readRemote(client: Client, id: string): Promise<RemoteNote | undefined> {
  const fields = [...CONTENT, ...STATE, ...(Object.keys(NO_FIELDS) as (keyof Fields)[])];
  const note = await client.find(`/notes/${id}`, fields);
  if (!note) return undefined;
  if (note.encryption_applied) throw notDecrypted("this note");
  const { stamp, time } = readStamp(note.user_data);
  if (stamp && stamp.version !== 1)
    throw new Refusal("conflict", "a newer Dotpair has published this note; upgrade this one");
  // An empty note without a stamp was left by an interrupted run, so it does not count as edited.
  const edited = stamp ? stamp.text !== textDigest(note) : note.body !== "";
  return { ...note, stamp, time, edited };
}
