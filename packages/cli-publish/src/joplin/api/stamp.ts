// A stamp records what we last published. It is stored in the note, so it is written together with
// the text, and Joplin syncs it to the user's other computers. See docs/joplin.md for the format.

import { Refusal } from "@dotpair/core";
import { sha256 } from "@dotpair/core/text";

export interface Stamp {
  version: 1;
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
}

/** Joplin's plugins share `user_data`. It holds a value `v` and a time `t` per owner and key. */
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
