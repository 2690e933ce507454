// Finds the diagrams' fences in a note, each with the image that stands right after it.

import type { Code, Parents, Root, RootContent } from "mdast";
import { toString } from "mdast-util-to-string";
import { PICTURE_NAME } from "../diagram/name.ts";
import { isDiagramLanguage, type FenceText } from "../diagram/read.ts";
import type { Problem } from "../model/problem.ts";
import { parseBlocks } from "../note/blocks.ts";
import { isMdx, type Note } from "../note/note.ts";
import { commentsIn } from "../note/prose.ts";
import { leavesIn, parseNote, spanOf, type Leaf } from "../note/tree.ts";
import { isWithin, type Span } from "../text/edit.ts";
import { decodeEntities, unescapeText } from "../text/entities.ts";
import { closesFence, fenceLineAt } from "../text/fence-line.ts";
import { LINE_END, lineEnd, lineEndAt, lineStart } from "../text/lines.ts";
import { findImages, type NoteImages } from "./images.ts";
import { readEmbed, type Embed } from "./read.ts";
import { diagramOpeners, findUndrawn } from "./undrawn.ts";
import { escapeText } from "./write.ts";

/** A fence, where it stands, and its embed. */
export interface PlacedFence extends FenceText, Span {
  /** At first this is the image right after the fence. The rules in pair/claim.ts have the last word. */
  embed?: Embed | undefined;
  /** The embed is not where and how we write one: a plain image that starts the next paragraph. */
  moved?: boolean | undefined;
}

/** A diagram's fence in a note's text, with the positions needed to add or remove its embed. */
export interface Fence extends PlacedFence {
  /** The end of the line that the embed follows. */
  anchor: number;
  /** The indentation and `>` marks that start each line in the fence's container. */
  prefix: string;
  /** True in a tight list item, where a blank line would change how the list looks. */
  tight: boolean;
  /** The blank line to add below a new embed, if the next line would join its paragraph. */
  gap: string | undefined;
  /** Where the text to remove with the embed ends. Set only if it is alone in its paragraph. */
  removableTo?: number | undefined;
}

/** What pairing needs to know of a note, whether it comes from the text or from a host's tree. */
export interface FoundFences<Subject extends PlacedFence = Fence> extends NoteImages {
  fences: Subject[];
  /** Warnings about what looks like a diagram, but is not one. */
  undrawn: Problem[];
}

/** A diagram's fence in a Markdown tree. */
export interface FenceNode extends PlacedFence {
  code: Code;
  parent: Parents;
  /** The block that a new embed follows: the fence, its attributes, or a "Rendered" heading. */
  anchor: RootContent;
  /** The next two blocks after the anchor in the same parent. */
  siblings: RootContent[];
  /** The first block after the parent. */
  beyond: RootContent | undefined;
}

/** Finds the diagrams' fences in a note, and the pictures that it names. */
export function findFences(text: string, note: Note): FoundFences {
  // Most notes have no diagram, and need no parsing.
  if (diagramOpeners(text, note.settings).length === 0)
    return { fences: [], images: [], headings: [], undrawn: [] };
  const found = findFenceNodes(parseNote(text, note), text, note);
  return { ...found, fences: found.fences.map((fence) => withLines(fence, text, note)) };
}

/** Does the same in a host's tree. `text` is what the tree was parsed from. */
export function findFenceNodes(tree: Root, text: string, note: Note): FoundFences<FenceNode> {
  const all = leavesIn(tree).flatMap((leaf) => fenceAt(leaf, text, note) ?? []);
  const comments = all.length > 0 ? commentsIn(tree, text, note) : [];
  const fences = all.filter(({ code }) => !isWithin(comments, spanOf(code).start));
  const undrawn = findUndrawn(tree, text, note, fences);
  const plain = fences.flatMap(({ embed }) => embed ?? []);
  // Usually the note names no other picture, and all of its fences have their embeds, or none has.
  const isSettled = plain.length === 0 || plain.length === fences.length;
  if (
    fences.length === 0 ||
    (isSettled && (text.match(PICTURE_NAME) ?? []).length === plain.length)
  )
    return { fences, images: plain, headings: [], undrawn };

  const { leading, ...images } = findImages(tree, text, note, plain);
  for (const fence of fences) {
    const [next] = fence.siblings;
    const embed = next?.position && !fence.embed ? leading.get(spanOf(next).start) : undefined;
    if (embed) Object.assign(fence, { embed, moved: true });
  }
  return { fences, ...images, undrawn };
}

function fenceAt(leaf: Leaf, text: string, note: Note): FenceNode | undefined {
  const { node: code, parent, index, beyond } = leaf;
  if (code.type !== "code") return undefined;
  const info = infoOf(code, text);
  if (!isDiagramLanguage(info, note.settings)) return undefined;

  const following: RootContent[] = parent.children.slice(index + 1, index + 5);
  const { anchor = code, embed } = findOwnEmbed(following, (block) => roleOf(block, text));
  const next = following.indexOf(anchor) + 1;
  return {
    info,
    body: code.value,
    line: code.position?.start.line ?? 1,
    closed: isClosed(code, text),
    start: lineStart(text, spanOf(code).start),
    end: lineEnd(text, spanOf(code).end),
    code,
    parent,
    anchor,
    siblings: following.slice(next, next + 2),
    beyond,
    embed: embed && embedIn(embed, text),
  };
}

export type BlockRole = "embed" | "attributes" | "rendered-heading" | "other";

/**
 * Where we write a fence's embed, and so look for it first: in the next block of its container, or
 * after an `anchor`, which is the fence's attributes or a "Rendered" heading. Each host sorts its own
 * kind of block into roles.
 */
export function findOwnEmbed<Block>(
  following: Iterable<Block>,
  roleOf: (block: Block) => BlockRole,
): { anchor: Block | undefined; embed?: Block } {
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

/** The info string with its backslash escapes, because `\"` must not end a quoted value. */
function infoOf(code: Code, text: string): string {
  const info = [code.lang, code.meta].filter(Boolean).join(" ");
  if (!/["'\\]/.test(info)) return info;
  const { start } = spanOf(code);
  const written = fenceLineAt(text, start)?.info.replace(/[ \t]+/, " ") ?? "";
  const decoded = decodeEntities(written).trim();
  return unescapeText(decoded) === info.trim() ? decoded : info.replaceAll("\\", "\\\\");
}

function roleOf(block: RootContent, text: string): BlockRole {
  if (block.type === "heading")
    return headingRole(block.position && text ? titleOf(block, text) : toString(block));
  if (block.data && "ofFence" in block.data) return "attributes";
  return embedIn(block, text) ? "embed" : "other";
}

/** A heading's title, if that is one word. Our own reader does not parse it. */
function titleOf(heading: RootContent, text: string): string {
  const { start, end } = spanOf(heading);
  const written = text.slice(start, Math.min(end, start + 200));
  return /^(?:#+[ \t]+)?(\S*)(?:[ \t]+#+)?\s*(?:[\r\n][\s>]*[-=]+\s*)?$/.exec(written)?.[1] ?? "";
}

/** The embed is read from the note's text, so that every host's parser gives the same answer. */
function embedIn(block: RootContent, text: string): Embed | undefined {
  if (block.type !== "paragraph") return undefined;
  if (block.position && text !== "") return readEmbed(text, spanOf(block));
  // A node that a plugin made has no source text, so we write its Markdown here.
  const written = block.children
    .map((node) => {
      if (node.type === "image") {
        return `![${escapeText(node.alt ?? "")}](<${node.url}> "${escapeText(node.title ?? "")}")`;
      }
      return node.type === "break" ? "\n" : toString(node);
    })
    .join("");
  return readEmbed(written, { start: 0, end: written.length });
}

function isClosed(code: Code, text: string): boolean {
  const { start, end } = spanOf(code);
  const opening = fenceLineAt(text, start)?.mark;
  // A node that another plugin made has no source text, and counts as closed.
  if (!code.position || !opening) return true;
  const lastLine = text.slice(lineStart(text, end), end).replace(/^[ \t>]*/, "");
  const spanned = code.position.end.line - code.position.start.line;
  const contentLines = code.value === "" ? 0 : code.value.split(LINE_END).length;
  return spanned > contentLines && closesFence(opening, lastLine);
}

/** Adds what splicing must know about the lines around a fence, and lets go of the tree. */
export function withLines(fence: FenceNode, text: string, note: Note): Fence {
  const { info, body, line, closed, start, end, embed, moved, code, parent, anchor } = fence;
  const closingLine = text.slice(lineStart(text, spanOf(code).end), spanOf(code).end);
  const prefix = /^[ \t>]*/.exec(closingLine)?.[0] ?? "";
  return {
    ...{ info, body, line, closed, start, end, embed, moved, prefix },
    anchor: lineEnd(text, spanOf(anchor).end),
    tight: isItem(parent) && !("spread" in parent && parent.spread),
    gap: needsGap(fence, text, note) ? gapLine(fence, prefix) : undefined,
    removableTo: removableTo(fence, text, note, prefix),
  };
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

/** Whether the next block would be read differently if an embed stood right above it. */
function wouldChange({ parent, siblings, beyond }: FenceNode, text: string, note: Note): boolean {
  const following = siblings[0] ?? beyond;
  if (!following || !isItem(parent)) return following !== undefined;
  const { start } = spanOf(following);
  const line = text.slice(start, lineEnd(text, start));
  // Indented code never ends a paragraph.
  if (following.type === "code" && /^[ \t]/.test(line)) return true;
  // A tag that cannot end a paragraph would be pulled into our container too.
  const embed = following === siblings[0] || following.type === "html" ? "x" : "- x";
  const dialect = { mdx: isMdx(note), mkdocs: false };
  const blocksWith = (gap: string): string =>
    JSON.stringify(parseBlocks(embed + gap + line, dialect), ["type", "children"]);
  return blocksWith("\n") !== blocksWith("\n\n");
}

function needsGap(fence: FenceNode, text: string, note: Note): boolean {
  const following = fence.siblings[0] ?? fence.beyond;
  return (
    !!following && linesBetween(fence.anchor, following) <= 0 && wouldChange(fence, text, note)
  );
}

function removableTo(
  fence: FenceNode,
  text: string,
  note: Note,
  prefix: string,
): number | undefined {
  const { anchor, parent, siblings, beyond, embed, moved } = fence;
  const [paragraph, next] = siblings;
  if (!embed || moved || !paragraph) return undefined;
  if (text.slice(embed.end, spanOf(paragraph).end).trim() !== "") return undefined;
  const last = lineEnd(text, embed.end);
  const below = last + lineEndAt(text, last).length;
  const [unpaired, following] = [{ ...fence, siblings: siblings.slice(1) }, next ?? beyond];
  if (!isItem(parent) || !following || linesBetween(paragraph, following) !== 1) return last;

  // The blank line below goes only if we would have added it. It then has its extra space, or else
  // is in a list item whose embed has no blank line above it.
  const isMarked = [gapLine(unpaired, prefix), text.slice(below, lineEnd(text, below))].every(
    (line) => line === `${prefix} `,
  );
  const inSameItem = parent.type === "listItem" && next && linesBetween(anchor, paragraph) === 0;
  return (isMarked || inSameItem) && wouldChange(unpaired, text, note)
    ? lineEnd(text, below)
    : last;
}
