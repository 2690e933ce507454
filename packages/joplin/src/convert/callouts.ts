// Joplin has no callouts, admonitions or columns. `boxEdits` turns each admonition into a callout, and
// columns into their content. It changes how a note parses, so it runs before all other steps.

import { escapeText, isWithin, spanOf } from "@dotpair/core/markdown";
import {
  fenceLineAt,
  lineEnd,
  lineEndBefore,
  lineStart,
  newlineAt,
  prefixBefore,
  type Edit,
  type Span,
} from "@dotpair/core/text";
import {
  CONTAINER_MARKS,
  hasTextBelow,
  linesBelow,
  nodesOf,
  type ParsedNote,
  type Rewrite,
} from "./parsed.ts";

interface Admonition {
  /** Its opening mark and its settings. */
  head: Span;
  type: string;
  /** Without a title, the type is shown. An empty title shows nothing. */
  title: Span | undefined;
  /** Its lines of content. */
  lines: Span[];
  /** Its closing mark. If it has none, an indent marks its content. */
  closing: Span | undefined;
}

const ADMONITION_SETTING = /^(?:title|collapse|icon|color|metadata):/;
const COLUMN_SETTING = /^\s*(?:(?:flexGrow|height|width|textAlign|border\w*)\s*=.*)?$/;
const MKDOCS = /^(?:!!!|\?\?\?\+?|===[+!]*)[ \t]+([\w-]*)[^"]*(?:"(.*)")?/d;
const MKDOCS_INDENT = /^(?: {1,4}|\t)/;
const DIRECTIVE = new RegExp(String.raw`^(${CONTAINER_MARKS}):{3,}[ \t]*([\w-]*)(.*)`, "gm");
const DIRECTIVE_TYPES = /^(?:note|tip|info|warning|caution|danger|important|success|details)$/i;
const DIRECTIVE_TITLE = /^(?:\[(.+)\](?:\{.*\})?|\{.*?title="([^"]+)".*\}|[ \t]+([^{\s].*?))\s*$/d;

export function boxEdits(note: ParsedNote): Edit[] {
  const { text, tree, comments } = note;
  // The parser gives the plugins' fences and MkDocs's blocks as quotes.
  const blocks = nodesOf(tree, "blockquote")
    .map(spanOf)
    .filter(({ start }) => text[start] !== ">" && !isWithin(comments, start));
  const edits = [
    ...blocks.flatMap((span) => pluginFence(text, span) ?? mkDocsBlock(text, span)),
    ...directives(note).flatMap((admonition) => asCallout(text, admonition)),
  ];
  // An outer block marks the lines of an inner block's settings too, but those lines are removed.
  const kept: Edit[] = [];
  for (const edit of edits.sort((a, b) => a.start - b.start || a.end - b.end))
    if (edit.start >= (kept.at(-1)?.end ?? 0)) kept.push(edit);
  return kept;
}

/** The fences of the Admonition and Columns plugins, whose content Obsidian shows as Markdown. */
function pluginFence(text: string, span: Span): Edit[] | undefined {
  const textOf = (line: Span | undefined): string => (line ? text.slice(line.start, line.end) : "");
  const opening = { start: span.start, end: lineEnd(text, span.start) };
  const { mark, info = "" } = fenceLineAt(textOf(opening).trim()) ?? {};
  if (!mark) return undefined;
  const lines = linesBelow(text, span);
  const last = fenceLineAt(textOf(lines.at(-1)).trim());
  const isClosed = last?.info === "" && last.mark.startsWith(mark);
  const closing = (isClosed ? lines.pop() : undefined) ?? { start: span.end, end: span.end };
  const countOf = (setting: RegExp): number =>
    [...lines.map((line) => setting.test(textOf(line))), false].indexOf(false);

  if (/^col/i.test(info)) {
    const rule = lines[countOf(COLUMN_SETTING)];
    const head = rule && textOf(rule).trim() === "===" ? { ...opening, end: rule.end } : opening;
    return [head, closing].map((part) => ({ ...part, text: "" }));
  }
  const settings = lines.splice(0, countOf(ADMONITION_SETTING));
  const titleLine = settings.findLast((line) => textOf(line).startsWith("title:"));
  const key = /^title:\s*/.exec(textOf(titleLine))?.[0] ?? "";
  return asCallout(text, {
    head: { ...opening, end: (settings.at(-1) ?? opening).end },
    type: info.slice("ad-".length).replace(/\s.*/, ""),
    title: titleLine && { ...titleLine, start: titleLine.start + key.length },
    lines,
    closing,
  });
}

/** MkDocs's `!!! note "Title"`, and its tabs. */
function mkDocsBlock(text: string, span: Span): Edit[] {
  const head = { start: span.start, end: lineEnd(text, span.start) };
  const found = MKDOCS.exec(text.slice(head.start, head.end));
  const title = shifted(found?.indices?.[2], head.start);
  const lines = linesBelow(text, span);
  return asCallout(text, { head, type: found?.[1] ?? "", title, lines, closing: undefined });
}

/** The `:::note` blocks of Docusaurus, Starlight and VitePress. */
function directives({ text, prose }: ParsedNote): Admonition[] {
  const admonitions: Admonition[] = [];
  const open: RegExpExecArray[] = [];
  for (const found of prose.matchAll(DIRECTIVE)) {
    if (found[2] || found[3]?.trim()) {
      open.push(found);
      continue;
    }
    const opening = open.pop();
    const [, marks = "", type = "", rest = ""] = opening ?? [];
    if (!opening || !DIRECTIVE_TYPES.test(type)) continue;
    const { index } = opening;
    const head = { start: index + marks.length, end: lineEnd(text, index) };
    const restStart = head.end - rest.length;
    const [, ...titles] = DIRECTIVE_TITLE.exec(text.slice(restStart, head.end))?.indices ?? [];
    const lines = linesBelow(text, { ...head, end: lineEnd(text, found.index) });
    const closing = lines.pop();
    const title = shifted(titles.find(Boolean), restStart);
    admonitions.push({ head, type, title, lines, closing });
  }
  return admonitions;
}

function shifted(indices: [number, number] | undefined, by: number): Span | undefined {
  return indices && { start: indices[0] + by, end: indices[1] + by };
}

function asCallout(text: string, { head, type, title, lines, closing }: Admonition): Edit[] {
  const contents = lines.map(({ start, end }) => text.slice(start, end));
  // A mark of four columns keeps the tab stops, and with them the nesting of lists.
  const mark = contents.some((line) => /^[ >]*\t/.test(line)) ? ">   " : "> ";
  const prefix = prefixBefore(text, head.start);
  const newLine = newlineAt(text, head.start) + prefix;
  const marks = lines.map(({ start }, index): Edit => {
    const content = contents[index] ?? "";
    const indent = closing ? 0 : (MKDOCS_INDENT.exec(content)?.[0].length ?? 0);
    // A blank line in a list item need not have the item's indent, but a quote mark does.
    const lacking = content ? "" : prefix.slice(start - lineStart(text, start));
    return { start, end: start + indent, text: content.length > indent ? mark : `${lacking}>` };
  });

  // A quote right above, or text right below, would run into the callout.
  const above = followsQuote(text, head.start, prefix) ? newLine : "";
  const { end } = lines.at(-1) ?? head;
  const gap = hasTextBelow(text, end) ? newLine.trimEnd() || newlineAt(text, end) : "";
  const isUntitled = title && title.start === title.end;
  const opening = isUntitled ? `${above}>` : `${above}> [!${type || "note"}] `;
  return [
    { start: head.start, end: title?.start ?? head.end, text: opening },
    ...(title ? [{ start: title.end, end: head.end, text: "" }] : []),
    ...marks,
    closing ? { ...closing, text: "" } : { start: end, end, text: gap },
  ];
}

function followsQuote(text: string, at: number, prefix: string): boolean {
  const start = lineStart(text, at);
  const end = start - lineEndBefore(text, start).length;
  const above = start === 0 ? "" : text.slice(lineStart(text, end), end);
  return /^[ \t]*>/.test(above.slice(prefix.trimEnd().length));
}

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
  const words = type.trim().replaceAll("-", " ").toLowerCase();
  const name = words.replace(/^./, (first) => first.toUpperCase());
  if (!title) return [{ start, end, parts: [`**${escapeText(name)}**${gap}`] }];

  // A written title stays in its place, since it may hold links and formulas.
  const [open, close] = boldMarks(title);
  const titleStart = quote.start + head.length;
  return [
    { start, end: titleStart, parts: [open] },
    { start: titleStart + title.length, end, parts: [close + gap] },
  ];
}

function boldMarks(title: string): [string, string] {
  if (/^\*\*[^*]+\*\*$|^#{1,6} /.test(title)) return ["", ""];
  // The title's own asterisks could pair with ours, and a last backslash would escape them.
  if (title.endsWith("\\")) return ["<strong>", " </strong>"];
  return title.includes("*") ? ["<strong>", "</strong>"] : ["**", "**"];
}
