// What each step of the conversion reads of a note, and the rewrites that it gives.

import { isBlank, lineEnd, lineEndAt, prefixBefore, type Span } from "@dotpair/core/text";
import type { Nodes, Root } from "mdast";
import { visit } from "unist-util-visit";
import type { BodyPart } from "../publication.ts";

export interface Formula extends Span {
  display: boolean;
}

/** A note's text, with what each step of the conversion needs to know about it. */
export interface ParsedNote {
  text: string;
  tree: Root;
  inVault: boolean;
  /** The text with its code, HTML, escapes and comments blanked out. */
  prose: string;
  /** Obsidian's `%%` comments. */
  comments: Span[];
  formulas: Formula[];
}

export type NodeOf<Type extends Nodes["type"]> = Extract<Nodes, { type: Type }>;

/** Returns the nodes of the given types, in the order of the text. */
export function nodesOf<Type extends Nodes["type"]>(tree: Root, ...types: Type[]): NodeOf<Type>[] {
  const found: NodeOf<Type>[] = [];
  visit(tree, types as string[], (node) => void found.push(node as NodeOf<Type>));
  return found;
}

/** The marks of quotes and list items at the start of a line. */
export const CONTAINER_MARKS = String.raw`(?:[ \t>]|(?:[-+*]|\d{1,9}[.)])[ \t])*`;

/** The lines after a block's first one, each without the marks of the containers around the block. */
export function linesBelow(text: string, { start, end }: Span): Span[] {
  const prefix = prefixBefore(text, start);
  const lines: Span[] = [];
  for (let at = lineEnd(text, start); at < end; at = lineEnd(text, at)) {
    at += lineEndAt(text, at).length;
    lines.push({ start: afterPrefix(text, at, prefix), end: lineEnd(text, at) });
  }
  return lines;
}

/** Lines may space their quote marks differently. Only the indent after the last one is counted. */
function afterPrefix(text: string, from: number, prefix: string): number {
  const parts = prefix.split(">");
  const marks = new RegExp(`(?:[ \\t]*>){0,${parts.length - 1}}`, "y");
  marks.lastIndex = from;
  marks.test(text);
  let at = marks.lastIndex;
  const width = (parts.at(-1) ?? "").replaceAll("\t", "    ").length;
  for (let passed = 0; passed < width && /[ \t]/.test(text.charAt(at)); at++) {
    passed += text[at] === "\t" ? 4 : 1;
    if (passed > width) break;
  }
  return at;
}

export function hasTextBelow(text: string, at: number): boolean {
  const end = lineEnd(text, at);
  const next = end + lineEndAt(text, end).length;
  return !isBlank(text.slice(next, lineEnd(text, next)));
}

/** An edit whose new text may contain destinations, which a writer formats later. */
export interface Rewrite extends Span {
  parts: BodyPart[];
}

/** Applies the rewrites, insertions first. One that starts inside another is dropped, since its text is gone. */
export function applyRewrites(text: string, rewrites: Rewrite[]): BodyPart[] {
  const body: BodyPart[] = [];
  let from = 0;
  for (const { start, end, parts } of rewrites.toSorted(
    (a, b) => a.start - b.start || Number(a.end > a.start) - Number(b.end > b.start),
  )) {
    if (start < from) continue;
    body.push(text.slice(from, start), ...parts);
    from = end;
  }
  return [...body, text.slice(from)];
}
