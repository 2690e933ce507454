// The first rule for which embed belongs to a fence: it is the next block. Each host sorts its own
// kind of block into roles. pair/claim.ts has the rule for an embed that a person has moved.

import { isPictureName } from "../diagram/name.ts";
import { basename } from "../text/path.ts";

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

/** Whether an image that is followed by `rest` is the last thing on its line. */
export function endsLine(rest: string): boolean {
  return REST_OF_LINE.test(rest);
}

/** Whether a decoded path leads to a local picture of ours. A folder's name may hold a colon. */
export function isPicturePath(path: string): boolean {
  return !/^(?:[a-z][a-z\d+.-]*:\/|\/\/)/i.test(path) && isPictureName(basename(path));
}
