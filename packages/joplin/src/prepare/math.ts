// Joplin reads `$$` only at the start and the end of lines. Obsidian and GitHub read it anywhere.

import { spanOf } from "@dotpair/core/markdown";
import {
  expandTabs,
  fenceLineAt,
  lineEnd,
  lineStart,
  newlineAt,
  prefixBefore,
} from "@dotpair/core/text";
import type { Root } from "mdast";
import { CONTAINER_MARKS, linesBelow, nodesOf, type Formula, type Rewrite } from "./parsed.ts";

const MARKS = new RegExp(`^${CONTAINER_MARKS}`);
const BLANK_LINE = /(?:\r\n|\r(?!\n)|\n)[ \t>]*[\r\n]/;
/** A formula of several lines keeps them, and a `$` would end an inline one. */
const NEEDS_LINES = /[\r\n]|(?<!\\)\$/;
const ONE_LINE_BLOCK = /^(?:\||#{1,6}[ \t]|\[!)/;

export function findMath(text: string, tree: Root, prose: string, inVault: boolean): Formula[] {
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
  if (display && startsLine(text, start)) return true;
  if (BLANK_LINE.test(tex)) return false;
  const isTight = !/^[ \t]|[ \t]$/.test(tex);
  return display
    ? inVault || isTight || tex.includes("\\")
    : isTight && !/\d/.test(text.charAt(end));
}

function marksAt(text: string, at: number): string {
  return MARKS.exec(text.slice(lineStart(text, at), at))?.[0] ?? "";
}

function startsLine(text: string, at: number): boolean {
  return lineStart(text, at) + marksAt(text, at).length === at;
}

export function mathRewrites(text: string, formulas: Formula[]): Rewrite[] {
  return formulas.flatMap((formula) => (formula.display ? displayed(text, formula) : []));
}

/** Writes a formula for one line, with KaTeX's inline forms of what needs a block. */
function inlineTex(tex: string): string {
  const line = tex
    .replace(/(?<!\\)%.*/g, "")
    .replace(/\s*[\r\n][\s>]*/g, " ")
    .replace(
      /\\(begin|end)\{(align|alignat|gather|equation|split)\*?\}/g,
      (_, edge: string, name: string) =>
        `\\${edge}{${name === "gather" ? "gathered" : name === "alignat" ? "alignedat" : "aligned"}}`,
    )
    .replace(/\\tag\*?\{([^{}]*)\}/g, "\\qquad\\text{($1)}")
    .trim();
  // Joplin ends a formula neither after a space nor after a backslash.
  return line.endsWith("\\") ? `${line} {}` : line;
}

function displayed(text: string, { start, end }: Formula): Rewrite[] {
  const isFirst = startsLine(text, start);
  const after = text.slice(end, lineEnd(text, end));
  const isBlock = isFirst && after.trim() === "";
  const tex = text.slice(start + 2, end - 2);
  const content = lineStart(text, start) + marksAt(text, start).length;
  if (!isBlock && (!NEEDS_LINES.test(tex) || ONE_LINE_BLOCK.test(text.slice(content, start)))) {
    // Joplin takes a `$` before a digit for a price.
    const guard = /^\d/.test(after) ? "<!-- -->" : "";
    return [{ start, end, parts: [`$\\displaystyle ${inlineTex(tex)}$${guard}`] }];
  }
  // In a list, Joplin ends a formula at a line that lacks the indent, and counts a tab as one space.
  const prefix = expandTabs(prefixBefore(text, content));
  const indents = linesBelow(text, { start: content, end })
    .filter((line) => line.start < line.end)
    .map((line) => ({ start: lineStart(text, line.start), end: line.start, parts: [prefix] }));
  const newLine = newlineAt(text, start) + prefix;
  const gap = after.length - after.trimStart().length;
  return [
    ...(isFirst ? [] : [{ start, end: start, parts: [newLine] }]),
    ...indents,
    ...(gap === after.length ? [] : [{ start: end, end: end + gap, parts: [newLine] }]),
  ];
}
