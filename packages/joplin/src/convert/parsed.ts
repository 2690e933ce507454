// What each step of the conversion reads of a note, and the rewrites that it gives.

import type { Note } from "@dotpair/core";
import { commentsIn, parseWithLinks, proseOf, spanOf } from "@dotpair/core/markdown";
import {
  blanked,
  fenceLineAt,
  isBlank,
  lineEnd,
  lineEndAt,
  lineStart,
  prefixBefore,
  type Span,
} from "@dotpair/core/text";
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
export function nodesOf<Type extends Nodes["type"]>(tree: Nodes, ...types: Type[]): NodeOf<Type>[] {
  const found: NodeOf<Type>[] = [];
  visit(tree, types as string[], (node) => void found.push(node as NodeOf<Type>));
  return found;
}

/** The marks of quotes and list items at the start of a line. */
export const CONTAINER_MARKS = String.raw`(?:[ \t>]|(?:[-+*]|\d{1,9}[.)])[ \t])*`;
const MARKS = new RegExp(`^${CONTAINER_MARKS}`);
const BLANK_LINE = /(?:\r\n|\r(?!\n)|\n)[ \t>]*[\r\n]/;

export function parseForJoplin(text: string, note: Note): ParsedNote {
  const tree = parseWithLinks(text, note);
  const comments = commentsIn(tree, text, note).filter(({ start }) => text.startsWith("%%", start));
  const prose = blanked(proseOf(tree, text), comments);
  const inVault = note.settings.vault !== undefined;
  const formulas = findFormulas(text, tree, prose, inVault);
  return { text, tree, inVault, prose, comments, formulas };
}

function findFormulas(text: string, tree: Root, prose: string, inVault: boolean): Formula[] {
  const formulas: Formula[] = [];
  const blocks = nodesOf(tree, "code").map(spanOf);
  const dollars = /\$\$?/g;
  for (let found; (found = dollars.exec(prose));) {
    const { 0: mark, index: start } = found;
    const display = mark === "$$";
    const end = prose.indexOf(mark, dollars.lastIndex) + mark.length;
    if (end <= dollars.lastIndex + mark.length) continue;
    const inside = blocks.filter((block) => start < block.start && block.start < end);
    if (inside.some((block) => fenceLineAt(text, block.start))) continue;
    const formula = { start, end, display };
    if (!isFormula(text, formula, inVault)) continue;
    formulas.push(formula);
    dollars.lastIndex = end;
  }
  return formulas;
}

/** Tells a formula from two prices. */
function isFormula(text: string, formula: Formula, inVault: boolean): boolean {
  const { start, end, display } = formula;
  const tex = text.slice(start, end).replace(display ? /^..|..$/g : /^.|.$/g, "");
  if (display && contentStart(text, start) === start) return true;
  if (BLANK_LINE.test(tex)) return false;
  const isTight = !/^[ \t]|[ \t]$/.test(tex);
  return display
    ? inVault || isTight || tex.includes("\\")
    : isTight && !/\d/.test(text.charAt(end));
}

/** Where the line around an offset starts, after the marks of its quotes and list items. */
export function contentStart(text: string, at: number): number {
  const start = lineStart(text, at);
  return start + (MARKS.exec(text.slice(start, at))?.[0].length ?? 0);
}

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
  const marks = new RegExp(`^(?:[ \\t]*>){0,${parts.length - 1}}`);
  let at = from + (marks.exec(text.slice(from))?.[0].length ?? 0);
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
