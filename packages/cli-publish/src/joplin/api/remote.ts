import { Refusal } from "@dotpair/core";
import type { Client } from "./client.ts";
import { readStamp, textDigest, type Stamp } from "./stamp.ts";

export const ALL_NOTES = { include_deleted: "1", include_conflicts: "1" };

interface NoteFields {
  title: string;
  body: string;
  user_data: string;
  deleted_time: number;
}

/** One of our notes, as it is in Joplin. */
export interface RemoteNote extends NoteFields {
  stamp: Stamp | undefined;
  /** Whether the title or text differs from what we last wrote. */
  edited: boolean;
}

export async function readRemote(client: Client, id: string): Promise<RemoteNote | undefined> {
  const note = await client.find<NoteFields & { encryption_applied: number }>(`/notes/${id}`, [
    "title",
    "body",
    "user_data",
    "deleted_time",
    "encryption_applied",
  ]);
  if (!note) return undefined;
  if (note.encryption_applied) {
    throw new Refusal("conflict", "Joplin has not decrypted this note yet; run this again then");
  }
  const stamp = readStamp(note.user_data);
  // An empty note without a stamp was left by an interrupted run, so it does not count as edited.
  return { ...note, stamp, edited: stamp ? stamp.text !== textDigest(note) : note.body !== "" };
}
