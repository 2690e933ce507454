// SOURCE is never written to, so all that we remember is in Joplin, which syncs it. A note's stamp
// is written together with its text. Any write to a note can push another device's edit into
// Conflicts, so news about the folder alone goes into a record in its notebook.
// See docs/joplin.md for both formats.

import { sha256 } from "@dotpair/core/text";
import type { Fields } from "../publication.ts";

export interface Stamp {
  version: number;
  source: string;
  path: string;
  /** The `textDigest` of what we last wrote. */
  text: string;
  /** The tags that we added. All other tags belong to the user. */
  tags: string[];
  /** The dates from the front matter. */
  created?: number | undefined;
  updated?: number | undefined;
  /** Dotpair, not the user, moved the note to the trash. */
  pruned?: true | undefined;
  /** The other values from the front matter. */
  fields?: Fields | undefined;
  /** The note's own id. Stamps from the first release lack it, and the two that follow. */
  id?: string;
  /** The `sourceDigest` of the note's file. */
  file?: string;
  origin?: Origin;
}

/** One folder, as it was published to one notebook. */
export interface Origin {
  id: string;
  notebook: string[];
  /** The notebook got its name from --notebook, and not from the folder. */
  chosen?: true | undefined;
  /** The folder owns the notes that the first release published under its name. */
  heir?: true | undefined;
  repository?: Repository | undefined;
  /** Where the folder and its copies have been seen, the latest first. */
  places: Place[];
}

export interface Repository {
  /** The first commit. A shallow clone has a different one. */
  commit: string;
  /** A digest of the address of the remote "origin", if that is on a network. */
  remote?: string | undefined;
  /** It has no remote "origin" at all, so it is no clone. */
  alone?: true | undefined;
  /** The folder's path in the repository. */
  path: string;
}

export interface Place {
  computer: string;
  folder: string;
  /** The folder's inode and time of creation, which a rename keeps. */
  inode?: string | undefined;
}

export interface FolderRecord {
  origin: Origin;
  /** The name by which the first release knew the folder. */
  source: string;
  /** The ids of the notes whose files an earlier run found to be gone. */
  gone: string[];
  /** The `key` of the folder in which it ran. A clone that is behind lacks files, too. */
  goneFrom?: string;
}

/** Joplin's plugins share `user_data`. It holds a value `v` and a time `t` per owner and key. */
interface UserData<Value> {
  dotpair?: Record<string, { v: Value; t: number }>;
}

function parse<Value>(userData: string): UserData<Value> {
  try {
    return { ...(JSON.parse(userData) as UserData<Value>) };
  } catch {
    return {};
  }
}

export function withValue(userData: string, key: string, value: Stamp | FolderRecord): string {
  const data = parse(userData);
  const dotpair = { ...data.dotpair, [key]: { v: value, t: Date.now() } };
  return JSON.stringify({ ...data, dotpair });
}

export function readStamp(userData: string): { stamp: Stamp; time: number } | undefined {
  const published = parse<Stamp | undefined>(userData).dotpair?.published;
  return published?.v && { stamp: published.v, time: published.t };
}

export function readRecords(userData: string): (FolderRecord & { time: number })[] {
  const entries = Object.values(parse<FolderRecord>(userData).dotpair ?? {});
  return entries.map(({ v, t }) => ({ ...v, time: t }));
}

export function textDigest({ title, body }: { title: string; body: string }): string {
  return sha256(`${title}\0${body}`);
}
