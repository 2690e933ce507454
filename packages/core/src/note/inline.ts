// Copies, Joplin and VitePress need a note's links, and so its inline markup. remark's parser is
// slow, so it gets only the headings and the blocks that may hold a link.

import type { Nodes, PhrasingContent, Root, RootContent } from "mdast";
import { fromMarkdown, type CompileContext, type Token } from "mdast-util-from-markdown";
import { SKIP, visit } from "unist-util-visit";
import { LIMITS } from "../model/limits.ts";
import { Refusal } from "../model/problem.ts";
import type { Note } from "../options/note.ts";
import { lineEnd, lineStart, lineStarts } from "../text/lines.ts";
import { pointsIn, spanOf } from "./positions.ts";
import { parseNote } from "./tree.ts";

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
    const { start, end } = spanOf(node);
    const [parsed] = parsePart(text, start, end, node.position?.start.line ?? 1, []);
    if (parsed?.type === "definition") labels.add(Object.assign(node, parsed).identifier);
  });
  const definedIn = (source: string): string[] =>
    Array.from(labels.size > 0 ? source.matchAll(LABEL) : [], ([, label = ""]) => label)
      .map((label) =>
        label
          .replace(/[\r\n][ \t>]*|\s/g, " ")
          .replace(/ +/g, " ")
          .trim(),
      )
      .filter((label) => labels.has(label.toLowerCase().toUpperCase().toLowerCase()));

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
        for (const block of parsePart(text, from, to, line, defined))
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
function parsePart(
  text: string,
  start: number,
  end: number,
  line: number,
  defined: string[],
): RootContent[] {
  // The parser looks back over the whole part at each closing bracket.
  if (text.slice(start, end).split("]").length > LIMITS.bracketsInLine)
    throw new Refusal(
      "limit",
      `the text from line ${line} has over ${LIMITS.bracketsInLine} brackets in a line`,
    );
  // Further lines start with the marks of the quotes that they are in.
  const source = text
    .slice(start, end)
    .replace(/[\r\n][ \t>]+/g, (marks) => marks.replaceAll(">", " "));
  const isHeading = source.startsWith("#") && !/[\r\n]/.test(source);
  const disabled = isHeading ? OTHER_BLOCKS : [...OTHER_BLOCKS, "headingAtx"];
  const definitions = [...new Set(defined)].map((label) => `\n\n[${label}]: x`).join("");
  const tree = fromMarkdown(source + definitions, {
    extensions: [{ disable: { null: disabled } }],
    mdastExtensions: [MARK_TARGETS],
  });
  for (const point of pointsIn(tree)) {
    if (point.line === 1) point.column += start - lineStart(text, start);
    point.line += line - 1;
    point.offset = start + (point.offset ?? 0);
  }
  return tree.children;
}
