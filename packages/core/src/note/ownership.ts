// Where we write a fence's embed, and so look for it first: in the next block. Each host sorts its
// own kind of block into roles. pair/claim.ts decides whether the image there is the embed.

import { isPictureName } from "../diagram/name.ts";
import { basename } from "../text/path.ts";

export type BlockRole = "embed" | "attributes" | "rendered-heading" | "other";

interface Ownership<Block> {
  /** The fence's attributes, or a "Rendered" heading. The embed belongs after this block. */
  anchor?: Block | undefined;
  embed?: Block | undefined;
}

/** Finds a fence's embed among the blocks that follow the fence in its container. */
export function findOwnEmbed<Block>(
  following: Iterable<Block>,
  roleOf: (block: Block) => BlockRole,
): Ownership<Block> {
  let anchor: Block | undefined;
  for (const block of following) {
    const role = roleOf(block);
    if (role === "embed") return { anchor, embed: block };
    if (role === "other" || (anchor && roleOf(anchor) === "rendered-heading")) break;
    anchor = block;
  }
  return { anchor };
}

export function headingRole(title: string): BlockRole {
  return /^[*_]*rendered[*_]*$/i.test(title) ? "rendered-heading" : "other";
}

/** An embed may be followed on its line by Pandoc attributes, an Obsidian block id or a `\`. */
const REST_OF_LINE = /^[ \t]*(?:(?:\{[^{}\r\n]*\}|\^[\w-]+|\\)[ \t]*)?(?:[\r\n]|$)/;

/** Whether an image that is followed by `rest` is the last thing on its line. */
export function endsLine(rest: string): boolean {
  return REST_OF_LINE.test(rest);
}

/** Whether a decoded path leads to a local picture of ours. A folder's name may hold a colon. */
export function isPicturePath(path: string): boolean {
  return !/^(?:[a-z][a-z\d+.-]*:\/|\/\/)/i.test(path) && isPictureName(basename(path));
}
