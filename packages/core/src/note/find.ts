import type { Parents, Root, RootContent } from "mdast";
import { isMdx, type Note } from "../options/note.ts";
import { lineEnd, lineEndAt, lineStart } from "../text/lines.ts";
import { readBlocks } from "./blocks.ts";
import type { Fence, FoundFences } from "./fence.ts";
import { findFenceNodes, type FenceNode } from "./locate.ts";
import { diagramOpeners } from "./openers.ts";
import { spanOf } from "./positions.ts";
import { parseNote } from "./tree.ts";

/** Finds the diagrams' fences in a note, and the pictures that it names. */
export function findFences(text: string, note: Note): FoundFences {
  if (diagramOpeners(text, note.settings).length > 0)
    return fencesInTree(parseNote(text, note), text, note);
  return { fences: [], images: [], headings: [], undrawn: [] };
}

export function fencesInTree(tree: Root, text: string, note: Note): FoundFences {
  const found = findFenceNodes(tree, text, note);
  const fences = found.fences.map((fence): Fence => {
    const { code, parent, anchor, embed, moved } = fence;
    const { info, body, line, closed, start, end } = fence;
    const closingLine = text.slice(lineStart(text, spanOf(code).end), spanOf(code).end);
    const prefix = /^[ \t>]*/.exec(closingLine)?.[0] ?? "";
    return {
      ...{ info, body, line, closed, start, end, embed, moved, prefix },
      anchor: lineEnd(text, spanOf(anchor).end),
      tight: isItem(parent) && !("spread" in parent && parent.spread),
      gap: needsGap(fence, text, note) ? gapLine(fence, prefix) : undefined,
      removableTo: embed && !moved ? removableTo(embed.end, fence, text, prefix) : undefined,
    };
  });
  return { ...found, fences };
}

/** Whether a blank line in this container can make a list loose. */
function isItem({ type, position }: Parents): boolean {
  return type === "listItem" || (type === "footnoteDefinition" && position?.start.column !== 1);
}

/**
 * Returns the blank line to add below an embed. If that line makes an outer list loose, it gets one
 * extra space. `unpair` can then tell it from a person's blank line, remove it, and make the list
 * tight again.
 */
function gapLine({ parent, siblings: [next], beyond }: FenceNode, prefix: string): string {
  const inSameItem = parent.type === "listItem" && next;
  const marked = isItem(parent) && !inSameItem && (next ?? beyond)?.position?.start.column !== 1;
  return marked ? `${prefix} ` : prefix.trimEnd();
}

function linesBetween(first: RootContent, second: RootContent): number {
  return (second.position?.start.line ?? 0) - (first.position?.end.line ?? 0) - 1;
}

function needsGap(
  { anchor, parent, siblings: [next], beyond }: FenceNode,
  text: string,
  note: Note,
): boolean {
  const following = next ?? beyond;
  if (!following || linesBetween(anchor, following) > 0) return false;
  if (!isItem(parent)) return true;
  // The reader tells whether that block's first line would join a paragraph in our container.
  const { start } = spanOf(following);
  const trial = `${following === next ? "" : "> "}x\n${text.slice(start, lineEnd(text, start))}`;
  const [block] = readBlocks(trial, { mdx: isMdx(note), mkdocs: false }).children;
  return block?.position?.end.line !== 1;
}

function removableTo(
  end: number,
  fence: FenceNode,
  text: string,
  prefix: string,
): number | undefined {
  const { anchor, parent, siblings } = fence;
  const [paragraph, next] = siblings;
  if (!paragraph || text.slice(end, spanOf(paragraph).end).trim() !== "") return undefined;
  const last = lineEnd(text, end);
  const below = last + lineEndAt(text, last).length;
  // In a list item, a blank line below the embed with none above it is one that we added.
  const inSameItem =
    parent.type === "listItem" &&
    next !== undefined &&
    linesBetween(anchor, paragraph) === 0 &&
    linesBetween(paragraph, next) === 1;
  const marked = isItem(parent) && text.slice(below, lineEnd(text, below)) === `${prefix} `;
  return inSameItem || marked ? lineEnd(text, below) : last;
}
