import { escapeText, spanOf } from "@dotpair/core/markdown";
import { lineEnd, newlineAt, prefixBefore, type Span } from "@dotpair/core/text";
import { linesBelow, nodesOf, type ParsedNote, type Rewrite } from "./parsed.ts";

const CALLOUT = /^(>[ \t]*)\[!([^[\]|]+)(?:\|[^\]]*)?\](?![([])[+-]?[ \t]*/;
/** Plugins and themes use these only to arrange their content, so they get no title from their type. */
const LAYOUT = /^(?:col(?:-md.*)?|columns?|multi-column|blank(?:-container)?)$/i;

/** Turns each `> [!type] Title`, of Obsidian or GitHub, into a quote with a bold title. */
export function calloutRewrites({ text, tree }: ParsedNote): Rewrite[] {
  return nodesOf(tree, "blockquote").flatMap((node) => callout(text, spanOf(node)));
}

function callout(text: string, quote: Span): Rewrite[] {
  const end = lineEnd(text, quote.start);
  const line = text.slice(quote.start, end);
  const [head, mark = "", type = ""] = CALLOUT.exec(line) ?? [];
  if (head === undefined) return [];
  const start = quote.start + mark.length;
  const title = line.slice(head.length).trimEnd();
  if (!title && LAYOUT.test(type)) return [{ start, end, parts: [] }];

  // The title is a paragraph of its own, or a list or a table below it could run into it.
  const [next] = linesBelow(text, { ...quote, end: Math.min(quote.end, end + 1) });
  const hasGap = !next || /^\s*>\s*$/.test(text.slice(next.start, next.end));
  const gap = hasGap ? "" : `${newlineAt(text, start)}${prefixBefore(text, quote.start)}>`;
  if (!title) return [{ start, end, parts: [`**${escapeText(titleOfType(type))}**${gap}`] }];

  // A written title stays in its place, since it may hold links and formulas.
  const [open, close] = boldMarks(title);
  const titleStart = quote.start + head.length;
  return [
    { start, end: titleStart, parts: [open] },
    { start: titleStart + title.length, end, parts: [close + gap] },
  ];
}

function titleOfType(type: string): string {
  const words = type.trim().replaceAll("-", " ").toLowerCase();
  return words.replace(/^./, (first) => first.toUpperCase());
}

function boldMarks(title: string): [string, string] {
  if (/^\*\*[^*]+\*\*$|^#{1,6} /.test(title)) return ["", ""];
  // The title's own asterisks could pair with ours, and a last backslash would escape them.
  if (title.endsWith("\\")) return ["<strong>", " </strong>"];
  return title.includes("*") ? ["<strong>", "</strong>"] : ["**", "**"];
}
