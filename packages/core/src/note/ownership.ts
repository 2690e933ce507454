// This rule decides which embed belongs to a fence. Each host gives a role to its own kind of
// block: lines of text, nodes of a tree, or elements of a page.

import { isPictureName } from "../diagram/name.ts";
import { basename } from "../text/path.ts";
import { isRemote } from "../text/url.ts";

export type BlockRole = "embed" | "rendered-heading" | "other";

interface Ownership<Block> {
  /** A "Rendered" heading right after the fence. The embed belongs under this heading. */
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

/** An embed may be followed on its line by Pandoc attributes, an Obsidian block id or a `\`. */
const REST_OF_LINE = /^[ \t]*(?:(?:\{[^{}\r\n]*\}|\^[\w-]+|\\)[ \t]*)?(?:[\r\n]|$)/;

/** Whether an image that starts a paragraph is an embed. `rest` is the text that follows it. */
export function isEmbed(path: string, rest: string): boolean {
  return isPicturePath(path) && REST_OF_LINE.test(rest);
}

export function isPicturePath(path: string): boolean {
  return !isRemote(path) && isPictureName(basename(path));
}
