// What the picture that an embed still names can tell us about that embed.

import { GENERIC_ALT } from "../diagram/describe.ts";
import { formatOf } from "../diagram/name.ts";
import type { Store } from "../model/ports.ts";
import { altTextOf, type Embed } from "../note/embed.ts";
import { targetsOf } from "../note/paths.ts";
import type { Note } from "../options/note.ts";
import { readSeal, titleDigest } from "../picture/seal.ts";
import { decodeEntities } from "../text/entities.ts";
import { comparable } from "../text/format.ts";

export async function readOldPicture(
  embed: Embed,
  note: Note,
  store: Store,
): Promise<Uint8Array | undefined> {
  for (const path of targetsOf(embed, note)) {
    // A host that keeps its pictures elsewhere finds the note's own among the root's files.
    const bytes = await store.read(path).catch(() => store.get(path).catch(() => undefined));
    if (bytes) return bytes;
  }
  return undefined;
}

/**
 * Whether an embed has the alt text that we give its picture, and not one that a person wrote. Gives
 * nothing if the picture is not there to tell.
 */
export function hasOurAlt(embed: Embed, picture: Uint8Array | undefined): boolean | undefined {
  const alt = altTextOf(embed);
  const format = formatOf(embed.path);
  if (alt === GENERIC_ALT) return true;
  if (picture && readSeal(picture, format)?.title === titleDigest(alt)) return true;
  const made = picture && format === "svg" ? altTextsIn(new TextDecoder().decode(picture)) : [];
  if (made.length === 0 && !(picture && readSeal(picture, format))) return undefined;
  return made.some((text) => comparable(text) === comparable(alt));
}

/** An SVG's title, and the alt text that its description implies. After a merge there may be two. */
function altTextsIn(svg: string): string[] {
  const head = svg.slice(0, svg.search(/<g[\s>]|$/));
  return Array.from(head.matchAll(/<(title|desc)>([^<]*)/g), ([, name, written = ""]) => {
    const text = decodeEntities(written);
    if (name === "title") return text;
    return text;
  });
}

/** How alike an old picture and a graph are, by the names of their nodes. */
export type Likeness = "alike" | "unrelated" | "unknown";

/** With fewer nodes than this, one ordinary edit can change every name. */
export const TELLING_SIZE = 3;

export function likenessOf(picture: Uint8Array | undefined, nodes: Set<string>): Likeness {
  const svg = picture ? new TextDecoder().decode(picture) : "";
  const titles = svg.matchAll(/<g [^>]*class="node[^>]*>\s*<title>([^<]*)/g);
  const old = Array.from(titles, ([, name = ""]) => decodeEntities(name).toLowerCase());
  const names = new Set(Array.from(nodes, (name) => name.toLowerCase()));
  const shared = old.filter((name) => names.has(name)).length;
  if (shared > 0) return shared * 2 >= Math.max(old.length, nodes.size) ? "alike" : "unknown";
  return Math.min(old.length, nodes.size) >= TELLING_SIZE ? "unrelated" : "unknown";
}
