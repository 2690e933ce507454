// Copies, Joplin and VitePress need a note's links, and so its inline markup. remark's parser is
// slow, so it gets only the headings and the blocks that may hold a link.

import type { Nodes, PhrasingContent, Root, RootContent } from "mdast";
import { fromMarkdown, type CompileContext, type Token } from "mdast-util-from-markdown";
import { SKIP, visit } from "unist-util-visit";
import { LIMITS } from "../model/limits.ts";
import { Refusal } from "../model/problem.ts";
import { isWithin, type Span } from "../text/edit.ts";
import { decodeEntities } from "../text/entities.ts";
import { lineEnd, lineStart, lineStarts } from "../text/lines.ts";
import { decodePath, isRemote } from "../text/url.ts";
import { wikilinksIn } from "../text/wikilink.ts";
import type { Note } from "./note.ts";
import { commentsIn, proseOf } from "./prose.ts";
import { destinationPosition, parseNote, pointsIn, spanOf } from "./tree.ts";

/** A link, a tag, or a diagram in inline code. */
const MAY_HOLD_LINK = /\]\(|!\[|<[a-z/!]|`\s*[\w+-]+:/i;
const LABEL = /\[((?:\\.|[^[\]\\]){1,999})\]/gs;
/** The parser needs hundreds of bytes for each byte, so a huge table is given to it in parts. */
const PART_LENGTH = 20_000;

function markTarget(this: CompileContext, { start, end }: Token): undefined {
  const node = this.stack.at(-1) as Nodes;
  node.data = Object.assign(node.data ?? {}, { target: { start: { ...start }, end: { ...end } } });
}

/** The parser is given one block at a time, and must find no other in it. */
const OTHER_BLOCKS = [
  ...["blockQuote", "list", "codeFenced", "codeIndented"],
  ...["htmlFlow", "setextUnderline", "thematicBreak"],
];
const MARK_TARGETS = {
  enter: { resourceDestination: markTarget, definitionDestination: markTarget },
};

/** A note's tree with its inline content, and with the position of each link's destination. */
export function parseWithLinks(text: string, note: Note): Root {
  const tree = parseNote(text, note);
  const labels = new Set<string>();
  visit(tree, "definition", (node) => {
    const [parsed] = parsePart(text, spanOf(node), node.position?.start.line ?? 1, []);
    if (parsed?.type === "definition") labels.add(Object.assign(node, parsed).identifier);
  });
  const definedIn = (source: string): string[] =>
    Array.from(labels.size > 0 ? source.matchAll(LABEL) : [], ([, label = ""]) =>
      label.replace(/(?:[\r\n][ \t>]*|\s)+/g, " ").trim(),
    ).filter((label) => labels.has(label.toLowerCase().toUpperCase().toLowerCase()));

  visit(tree, (node) => {
    if (node.type === "html" || (node.type === "code" && node.lang === undefined))
      node.value = text.slice(spanOf(node).start, spanOf(node).end);
    if (node.type !== "paragraph" && node.type !== "heading") return undefined;
    let { start: from, end } = spanOf(node);
    let line = node.position?.start.line ?? 1;
    // The last line of a heading of several lines is its underline.
    if (node.type === "heading" && node.position?.end.line !== line) end = lineStart(text, end);
    const children: PhrasingContent[][] = [];
    while (from < end) {
      const to = Math.min(end, lineEnd(text, Math.min(end, from + PART_LENGTH)));
      const source = text.slice(from, to);
      const defined = definedIn(source);
      if (node.type === "heading" || defined.length > 0 || MAY_HOLD_LINK.test(source)) {
        for (const block of parsePart(text, { start: from, end: to }, line, defined))
          if (block.type === "paragraph" || block.type === "heading") children.push(block.children);
      }
      [from, line] = [to, line + lineStarts(source).length - 1];
    }
    node.children = children.flat();
    return SKIP;
  });
  return tree;
}

/** Parses a part of one block. The parser knows a reference only if its label is `defined`. */
function parsePart(text: string, part: Span, line: number, defined: string[]): RootContent[] {
  const written = text.slice(part.start, part.end);
  // The parser looks back over the whole part at each closing bracket.
  const most = LIMITS.bracketsInLine;
  if (written.split("]").length > most)
    throw new Refusal("limit", `the text from line ${line} has over ${most} brackets in a line`);
  // Further lines start with the marks of the quotes that they are in.
  const source = written.replace(/[\r\n][ \t>]+/g, (marks) => marks.replaceAll(">", " "));
  const isHeading = source.startsWith("#") && !/[\r\n]/.test(source);
  const disabled = isHeading ? OTHER_BLOCKS : [...OTHER_BLOCKS, "headingAtx"];
  const definitions = [...new Set(defined)].map((label) => `\n\n[${label}]: x`).join("");
  const tree = fromMarkdown(source + definitions, {
    extensions: [{ disable: { null: disabled } }],
    mdastExtensions: [MARK_TARGETS],
  });
  for (const point of pointsIn(tree)) {
    if (point.line === 1) point.column += part.start - lineStart(text, part.start);
    point.line += line - 1;
    point.offset = part.start + (point.offset ?? 0);
  }
  return tree.children;
}

/** A link from a note to a local file. Its span is the whole link, definition or tag. */
export interface Link extends Span {
  syntax: "markdown" | "definition" | "wiki" | "html";
  /** True if the link shows the file in the note, rather than leading to it. */
  embed: boolean;
  /** The decoded path, without `#fragment` or `?query`. */
  path: string;
  /** Where the path is written, not including brackets. */
  target: Span;
}

const TAG =
  /<(img|a|video|audio|source|embed)\s(?:[^<>]*?\s)?(?:src|href)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'<>{]+))[^<>]*>/dgi;

/** Lists the links to local files outside code and comments. `tree` is from `parseWithLinks`. */
export function findLinks(tree: Root, text: string, note: Note): Link[] {
  const prose = proseOf(tree, text);
  const links: Link[] = [];
  const add = (link: Omit<Link, "path">, url: string): void => {
    const path = decodePath(url.replace(/[#?].*/s, ""));
    if (path === "" || isRemote(url)) return;
    const written = text
      .slice(link.target.start, link.target.end)
      .replace(/(?:\?|(^|[^&])#).*/s, "$1");
    const target = { ...link.target, end: link.target.start + written.length };
    links.push({ ...link, path, target });
  };
  const addTags = (html: string, offset: number): void => {
    const uncommented = html.replace(/<!--[^]*?(?:-->|$)/g, (found) => " ".repeat(found.length));
    for (const tag of uncommented.matchAll(TAG)) {
      const [start = 0, end = 0] = tag.indices?.[2] ?? tag.indices?.[3] ?? tag.indices?.[4] ?? [];
      const whole = { start: offset + tag.index, end: offset + tag.index + tag[0].length };
      const target = { start: offset + start, end: offset + end };
      const embed = tag[1]?.toLowerCase() !== "a";
      add({ ...whole, syntax: "html", embed, target }, decodeEntities(html.slice(start, end)));
    }
  };

  const destinations = new Map<number, string>();
  const misread = new Set<number>();
  visit(tree, (node) => {
    const { start, end } = spanOf(node);
    if ("url" in node) destinations.set(start, node.url);
    if (node.type === "html") addTags(text.slice(start, end), start);
    const position = destinationPosition(node);
    if (!position || !("url" in node)) return;
    const target = spanOf({ position });
    if (text[target.start] === "<")
      Object.assign(target, { start: target.start + 1, end: target.end - 1 });
    const syntax = node.type === "definition" ? "definition" : "markdown";
    add({ start, end, syntax, embed: node.type === "image", target }, node.url);
  });
  for (const { start, end, isEmbed, part, alias } of wikilinksIn(prose)) {
    // `[[1]](https://…)` is a Markdown link, but in a vault `[[note]](s)` is a wikilink and an "s".
    const destination = destinations.get(start);
    if (destination !== undefined) {
      if (!note.settings.vault || /[.:/#]/.test(destination)) continue;
      misread.add(start);
    }
    // In a table the "|" is written "\|". `proseOf` blanked both, so the match runs past the path.
    const from = start + (isEmbed ? 3 : 2);
    const written = text.slice(from, end - 2 - part.length - alias.length);
    const path = written.replace(/\\\|.*/, "").trim();
    const at = text.indexOf(path, from);
    const target = { start: at, end: at + path.length };
    if (path !== "") links.push({ start, end, syntax: "wiki", embed: isEmbed, path, target });
  }
  const comments = commentsIn(tree, text, note);
  const counts = ({ start, syntax }: Link): boolean =>
    !isWithin(comments, start) && (syntax === "wiki" || !misread.has(start));
  return links.filter(counts).sort((a, b) => a.start - b.start);
}
