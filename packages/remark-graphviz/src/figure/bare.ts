// A site shows a copy of each picture that has no background, so that the page shows through.

import type { Picture, Store } from "@dotpair/core";
import { clearBackground, parseSvg, writeSvg, type SvgElement } from "@dotpair/core/svg";

const SUFFIX = "-bare.svg";

/** A picture keeps its tree once it has one, so that it is parsed only once. */
export type ParsedPicture = Picture & { tree?: SvgElement };

export function treeOf({ tree, bytes }: ParsedPicture): SvgElement {
  return tree ?? parseSvg(new TextDecoder().decode(bytes));
}

export function isBare({ path }: Pick<Picture, "path">): boolean {
  return path.endsWith(SUFFIX);
}

/** Stores the copy and returns it. A picture whose background matters is returned as it is. */
export async function barePicture(picture: Picture, store: Store): Promise<ParsedPicture> {
  if (picture.diagram.format !== "svg") return picture;
  const tree = treeOf(picture);
  if (!clearBackground(tree)) return { ...picture, tree };
  // Opened by itself, the copy then gets a dark page for its light ink.
  tree.attributes.style = "color-scheme:light dark";
  const [path, bytes] = [picture.path.replace(/\.svg$/, SUFFIX), Buffer.from(writeSvg(tree))];
  const stored = await store.get(path);
  if (!stored || !bytes.equals(stored)) await store.put(path, bytes);
  return { ...picture, path, bytes, tree };
}
