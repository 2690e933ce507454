// Joplin reads `$$` only at the start and the end of lines. Obsidian and GitHub read it anywhere.

import { expandTabs, lineEnd, lineStart, newlineAt, prefixBefore } from "@dotpair/core/text";
import { contentStart, linesBelow, type Formula, type Rewrite } from "./parsed.ts";

/** A formula of several lines keeps them, and a `$` would end an inline one. */
const NEEDS_LINES = /[\r\n]|(?:^|[^\\])\$/;
const ONE_LINE_BLOCK = /^(?:\||#{1,6}[ \t]|\[!)/;

/** Writes a formula for one line, with KaTeX's inline forms of what needs a block. */
function inlineTex(tex: string): string {
  const line = tex
    .replace(/(^|[^\\])%.*/g, "$1")
    .replace(/\s*[\r\n][\s>]*/g, " ")
    .replace(/(\\(?:begin|end))\{(?:align|equation|split)\*?\}/g, "$1{aligned}")
    .replace(/(\\(?:begin|end))\{alignat\*?\}/g, "$1{alignedat}")
    .replace(/(\\(?:begin|end))\{gather\*?\}/g, "$1{gathered}")
    .replace(/\\tag\*?\{([^{}]*)\}/g, "\\qquad\\text{($1)}")
    .trim();
  // Joplin ends a formula neither after a space nor after a backslash.
  return line.endsWith("\\") ? `${line} {}` : line;
}

export function formulaRewrites(text: string, { start, end, display }: Formula): Rewrite[] {
  if (!display) return [];
  const content = contentStart(text, start);
  const isFirst = content === start;
  const after = text.slice(end, lineEnd(text, end));
  const isBlock = isFirst && after.trim() === "";
  const tex = text.slice(start + 2, end - 2);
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
