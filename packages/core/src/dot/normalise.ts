import { lineEnd, lineStart, lineStarts } from "../text/lines.ts";
import { lex } from "./lex.ts";

// These characters come from web pages and input methods. Graphviz reads them as letters.
const ODD_SPACE = /[\u00a0\u2000-\u200a\u202f\u205f\u3000]/g;
const INVISIBLE = /[\u200b\u2060\ufeff]/g;

/**
 * Returns the DOT as it is drawn and hashed, and the number of lines cut from its start. Picture
 * names depend on the result, so it must never change.
 */
export function normaliseDot(source: string): { dot: string; skippedLines: number } {
  const text = cleanSpaces(source.replace(/\r\n?/g, "\n"));
  const first = text.search(/[^ \t\n]/);
  if (first < 0) return { dot: "", skippedLines: 0 };
  let last = text.length - 1;
  while (" \t\n".includes(text.charAt(last))) last--;
  const start = lineStart(text, first);
  const skippedLines = lineStarts(text.slice(0, start)).length - 1;
  return { dot: text.slice(start, lineEnd(text, last)), skippedLines };
}

function cleanSpaces(dot: string): string {
  const clean = (text: string): string => text.replace(ODD_SPACE, " ").replace(INVISIBLE, "");
  if (clean(dot) === dot) return dot;
  let result = "";
  let from = 0;
  for (const { kind, start, end } of lex(dot)) {
    if (kind !== "string" && kind !== "html") continue;
    result += clean(dot.slice(from, start)) + dot.slice(start, end);
    from = end;
  }
  return result + clean(dot.slice(from));
}
