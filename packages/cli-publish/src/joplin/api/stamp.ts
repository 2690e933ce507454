// What we remember of a note, kept in the note itself: it is written together with the text, and
// Joplin syncs it to the user's other computers. docs/joplin.md spells it out.

import { Refusal } from "@dotpair/core";
import { sha256 } from "@dotpair/core/text";

export interface Stamp {
  version: 1;
  source: string;
  path: string;
  /** The `textDigest` of what we last wrote. */
  text: string;
  /** The tags that we gave. Any other is the user's. */
  tags: string[];
  /** The dates that the front matter gave. */
  created?: number | undefined;
  updated?: number | undefined;
  /** It was we who put the note in the trash. */
  pruned?: true | undefined;
}

/** `user_data` as Joplin's plugins share it: a value and its time, by owner and key. */
interface UserData {
  dotpair?: { published?: { v?: { version?: number }; t: number } };
}

export function textDigest({ title, body }: { title: string; body: string }): string {
  return sha256(`${title}\0${body}`);
}

function parse(userData: string): UserData {
  try {
    return { ...(JSON.parse(userData) as UserData) };
  } catch {
    return {};
  }
}

export function readStamp(userData: string): Stamp | undefined {
  const stamp = parse(userData).dotpair?.published?.v;
  if (!stamp || stamp.version === 1) return stamp as Stamp | undefined;
  throw new Refusal("conflict", "a newer Dotpair has published this note; upgrade this one");
}

export function withStamp(userData: string, stamp: Stamp): string {
  return JSON.stringify({
    ...parse(userData),
    dotpair: { published: { v: stamp, t: Date.now() } },
  });
}
