// A site shows a copy of each picture that has no background, so that the page shows through.

import type { Picture, Store } from "@dotpair/core";
import { clearBackground, parseSvg, writeSvg } from "@dotpair/core/svg";

const SUFFIX = "-bare.svg";

export function isBare({ path }: Pick<Picture, "path">): boolean {
  return path.endsWith(SUFFIX);
}

/** Stores the copy and returns it. A picture whose background matters is returned as it is. */
export async function barePicture(picture: Picture, store: Store): Promise<Picture> {
  if (picture.diagram.format !== "svg") return picture;
  const svg = parseSvg(new TextDecoder().decode(picture.bytes));
  if (!clearBackground(svg)) return picture;
  // Opened by itself, the copy then gets a dark page for its light ink.
  svg.attributes.style = "color-scheme:light dark";
  const [path, bytes] = [picture.path.replace(/\.svg$/, SUFFIX), Buffer.from(writeSvg(svg))];
  const stored = await store.get(path);
  if (!stored || !bytes.equals(stored)) await store.put(path, bytes);
  return { ...picture, path, bytes };
}
