// The rule for which embed belongs to a fence. Each host sorts its own kind of block into roles:
// lines of text, nodes of a tree, or elements of a page.

import { isPictureName } from "../diagram/name.ts";
import { basename } from "../text/path.ts";
import { isRemote } from "../text/url.ts";

/** What a block is, as far as the rule cares. */
export type BlockRole = "embed" | "rendered-heading" | "other";

export interface Ownership<Block> {
  /** A heading right after the fence that reads "Rendered". The embed's place is under it. */
  heading?: Block | undefined;
  embed?: Block | undefined;
}

/** Finds a fence's embed among the blocks that follow the fence in its container. */
export function findOwnEmbed<Block>(
  following: Iterable<Block>,
  roleOf: (block: Block) => BlockRole,
): Ownership<Block> {
  let heading: Block | undefined;
  for (const block of following) {
    const role = roleOf(block);
    if (role === "embed") return { heading, embed: block };
    if (role !== "rendered-heading" || heading) break;
    heading = block;
  }
  return { heading };
}

export function headingRole(title: string): BlockRole {
  return /^[*_]*rendered[*_]*$/i.test(title) ? "rendered-heading" : "other";
}

/** People add Pandoc attributes and Obsidian block ids, or go on writing on the next line. */
const REST_OF_LINE = /^[ \t]*(?:(?:\{[^{}\r\n]*\}|\^[\w-]+|\\)[ \t]*)?(?:[\r\n]|$)/;

/** Whether an image that starts a paragraph is an embed. `rest` is the text that follows it. */
export function isEmbed(path: string, rest: string): boolean {
  return isPicturePath(path) && REST_OF_LINE.test(rest);
}

export function isPicturePath(path: string): boolean {
  return !isRemote(path) && isPictureName(basename(path));
}
