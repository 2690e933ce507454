// The parser needs hundreds of bytes for each byte that it is given, and its time on a list grows
// with the square of the items. So it gets a long note in pieces.

import type { List, Root, RootContent } from "mdast";
import { lineEnd, lineStart } from "../text/lines.ts";
import { pointsIn, spanOf } from "./positions.ts";

const PIECE = 8000;

/**
 * The tree that `parse` gives for the whole text, if no block's meaning depends on a far one.
 * The parser itself shows where to cut: a piece's last block may be incomplete, and starts the next.
 */
export function parseInPieces(text: string, parse: (piece: string) => Root, size = PIECE): Root {
  if (text.length <= size) return parse(text);
  const children: RootContent[] = [];
  let [start, lines, length] = [0, 0, size];
  let openList: List | undefined;

  for (;;) {
    const end = lineEnd(text, Math.min(start + length, text.length));
    const tree = parse(text.slice(start, end));
    for (const point of pointsIn(tree)) {
      point.line += lines;
      point.offset = start + (point.offset ?? 0);
    }
    const next = end < text.length ? takeLast(tree, text) : undefined;
    if (end < text.length && !next) {
      length *= 4;
      continue;
    }
    if (openList) joinLists(openList, tree.children.shift() as List);
    for (const child of tree.children) children.push(child);
    if (!next) return { ...tree, children, position: fromTop(tree) };

    openList = next.type === "listItem" ? (children.at(-1) as List) : undefined;
    start = lineStart(text, spanOf(next).start);
    lines = (next.position?.start.line ?? 1) - 1;
    length = size;
  }
}

/** Takes the last block or list item out of a piece, if parsing can start afresh at it. */
function takeLast({ children }: Root, text: string): RootContent | undefined {
  const [before, last] = [children.at(-2), children.at(-1)];
  if (last?.type === "list" && last.children.length > 1) return last.children.pop();
  if (!before?.position || !last?.position) return undefined;
  const afterBlankLine = last.position.start.line > before.position.end.line + 1;
  // The parser carries state into indented code and out of it, even over a blank line.
  const isFlush = (node: RootContent): boolean =>
    /\S/.test(text.charAt(lineStart(text, spanOf(node).start)));
  const fresh = afterBlankLine && isFlush(last) && (before.type !== "code" || isFlush(before));
  return fresh ? children.pop() : undefined;
}

function joinLists(list: List, { children, spread, position }: List): void {
  for (const item of children) list.children.push(item);
  if (spread) list.spread = true;
  if (list.position && position) list.position.end = position.end;
}

function fromTop({ position }: Root): Root["position"] {
  return position && { start: { line: 1, column: 1, offset: 0 }, end: position.end };
}
