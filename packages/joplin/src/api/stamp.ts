// SOURCE is never written to, so all that we remember is in Joplin, which syncs it. A note's stamp
// is written together with its text. Any write to a note can push another device's edit into
// Conflicts, so news about the folder alone goes into a record in its notebook.
// See docs/format.md for both formats.

import { orUndefined, sha256 } from "@dotpair/core/text";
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
  created?: number;
  updated?: number;
  /** Dotpair, not the user, moved the note to the trash. */
  pruned?: true;
  /** The other values from the front matter. */
  fields?: Fields;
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
  isNamedByFlag?: true;
  /** The folder owns the notes that the first release published under its name. */
  ownsFirstRelease?: true;
  repository?: Repository;
  /** Where the folder and its copies have been seen, the latest first. */
  places: Place[];
}

export interface Repository {
  /** The first commit. A shallow clone has a different one. */
  commit: string;
  /** A digest of the address of the remote "origin", if that is on a network. */
  remote?: string;
  /** It has no remote "origin" at all, so it is no clone. */
  hasNoRemote?: true;
  /** The folder's path in the repository. */
  path: string;
}

export interface Place {
  computer: string;
  folder: string;
  /** The folder's inode and time of creation, which a rename keeps. */
  inode?: string;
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

/** Three flags have other names in the stored format. */
const STORED_NAMES = new Map([
  ["isNamedByFlag", "chosen"],
  ["ownsFirstRelease", "heir"],
  ["hasNoRemote", "alone"],
]);
const OWN_NAMES = new Map(Array.from(STORED_NAMES, ([own, stored]) => [stored, own]));

function renamed(value: unknown, names: Map<string, string>): unknown {
  if (typeof value !== "object" || !value || Array.isArray(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [names.get(key) ?? key, renamed(inner, names)]),
  );
}

/** Joplin's plugins share `user_data`. It holds a value `v` and a time `t` per owner and key. */
function parse(userData: string): { dotpair?: Record<string, { v: unknown; t: number }> } {
  return { ...orUndefined(() => JSON.parse(userData) as object) };
}

export function withValue(userData: string, key: string, value: Stamp | FolderRecord): string {
  const data = parse(userData);
  const dotpair = { ...data.dotpair, [key]: { v: renamed(value, STORED_NAMES), t: Date.now() } };
  return JSON.stringify({ ...data, dotpair });
}

export function readStamp(userData: string): { stamp?: Stamp; time: number } {
  const { v, t = 0 } = parse(userData).dotpair?.published ?? {};
  return { stamp: renamed(v, OWN_NAMES) as Stamp | undefined, time: t };
}

export function readRecords(userData: string): (FolderRecord & { time: number })[] {
  const entries = Object.values(parse(userData).dotpair ?? {});
  return entries.map(({ v, t }) => ({ ...(renamed(v, OWN_NAMES) as FolderRecord), time: t }));
}

export function textDigest({ title, body }: { title: string; body: string }): string {
  return sha256(`${title}\0${body}`);
}
