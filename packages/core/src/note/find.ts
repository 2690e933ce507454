import type { Parents, Root, RootContent } from "mdast";
import type { Note } from "../options/note.ts";
import { fenceLineAt } from "../text/fence-line.ts";
import { lineEnd, lineEndAt, lineStart, lineStarts } from "../text/lines.ts";
import type { Fence, FoundFences } from "./fence.ts";
import { findFenceNodes, type FenceNode } from "./locate.ts";
import { diagramOpeners } from "./openers.ts";
import { eachLeaf, spanOf } from "./positions.ts";
import { parseNote } from "./tree.ts";

/** Finds the diagrams' fences in a note, and the pictures that it names. */
export function findFences(text: string, note: Note): Promise<FoundFences> {
  return new Promise((resolve) => {
    const none = { fences: [], images: [], headings: [], undrawn: [] };
    resolve(
      diagramOpeners(text, note.settings).length > 0
        ? fencesInTree(parseNote(text, note), text, note)
        : none,
    );
  });
}

/** It changes the tree. */
export function fencesInTree(tree: Root, text: string, note: Note): FoundFences {
  splitOffAttributes(tree, text);
  const found = findFenceNodes(tree, text, note);
  const fences = found.fences.map((fence): Fence => {
    const { info, body, line, closed, start, end, embed, moved, code, parent, anchor } = fence;
    const closingLine = text.slice(lineStart(text, spanOf(code).end), spanOf(code).end);

    const prefix = /^[ \t>]*/.exec(closingLine)?.[0] ?? "";
    return {
      info,
      body,
      line,
      closed,
      start,
      end,
      moved,
      anchor: lineEnd(text, spanOf(anchor).end),
      prefix,
      tight: isItem(parent) && !("spread" in parent && parent.spread),
      gap: needsGap(fence, text) ? gapLine(fence, prefix) : undefined,
      embed,
      removableTo: embed && !moved ? removableTo(embed.end, fence, text, prefix) : undefined,
    };
  });
  return { ...found, fences };
}

/** Kramdown's `{: .wide }` and Logseq's `collapsed:: true` belong to the block right above them. */
const ATTRIBUTE_LINES = /^(?:(?:\{:.*\}|[\w.-]+::(?: .*)?)[ \t]*(?:(?:\r\n?|\n)[ \t>]*|$))+/;

/** Makes a block of the attribute lines right below a fence, so that the embed goes after them. */
function splitOffAttributes(tree: Root, text: string): void {
  eachLeaf(tree, (code, index, parent) => {
    const next = parent.children[index + 1];
    if (
      code.type !== "code" ||
      next?.type !== "paragraph" ||
      !next.position ||
      linesBetween(code, next) > 0
    )
      return;
    const { start, end } = spanOf(next);
    const lines = ATTRIBUTE_LINES.exec(text.slice(start, end))?.[0];
    if (!lines) return;
    const pointAt = (offset: number): NonNullable<typeof next.position>["start"] => ({
      line: (code.position?.end.line ?? 0) + lineStarts(text.slice(start, offset)).length,
      column: offset - lineStart(text, offset) + 1,
      offset,
    });
    const rest = { ...next, position: { ...next.position, start: pointAt(start + lines.length) } };
    next.data = { ofFence: true };
    if (start + lines.length === end) return;
    next.position = { ...next.position, end: pointAt(start + lines.replace(/[\s>]+$/, "").length) };
    (parent.children as RootContent[]).splice(index + 2, 0, rest);
  });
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

function needsGap({ anchor, parent, siblings: [next], beyond }: FenceNode, text: string): boolean {
  const following = next ?? beyond;
  if (!following || linesBetween(anchor, following) > 0) return false;
  return !isItem(parent) || !endsParagraph(following, following === next, text);
}

/** A list that starts with an empty item or a number other than 1 cannot interrupt a paragraph. */
const NON_INTERRUPTING_LIST =
  /^(?:[ \t>]|\[\^[^\]]+\]:|(?:[-+*]|1[.)])[ \t])*(?:(?:[-+*]|1[.)])[ \t]*$|(?!1[.)])\d+[.)])/;

/** Whether a block can start right below a paragraph, in the same container or an outer one. */
function endsParagraph(node: RootContent, sameContainer: boolean, text: string): boolean {
  const { start, end } = spanOf(node);
  const source = text.slice(start, Math.min(end, lineEnd(text, start)));
  switch (node.type) {
    case "listItem":
      return true;
    case "blockquote":
    case "list":
      return !sameContainer || !NON_INTERRUPTING_LIST.test(source);
    case "code":
      return fenceLineAt(source) !== undefined;
    case "heading":
      return /^#{1,6}(?:[ \t]|$)/.test(source);
    case "thematicBreak":
      return !sameContainer || !source.startsWith("-");
    case "html":
      return /^\s*<(?:!--|\/?(?:details|summary|div|p|table|figure)(?:[\s>]|$))/i.test(source);
    default:
      return false;
  }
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
