// VitePress parses Markdown with markdown-it. We parse the text too, and put a mark in the place of
// each figure. Our rules for markdown-it then find the marks, and write their nodes.

import { escapeText, parseWithLinks, spanOf } from "@dotpair/core/markdown";
import { DEFAULT_SETTINGS } from "@dotpair/core/options";
import { applyEdits, prefixBefore, type Edit } from "@dotpair/core/text";
import type { Root, RootContent } from "mdast";
import { visitParents } from "unist-util-visit-parents";
import type { Replacements } from "../../markdown-tree/replacements.ts";

/** What stands in the place of one mark. */
export interface Marked {
  nodes: RootContent[];
  /** The opening line of the fence that was there, if it was one. */
  info?: string;
}

/** A mark is this noncharacter and a number. In a line of text, it is the address of an image. */
const MARK = "\ufdd0";
/** It stands for each further line of a block, so that VitePress still counts the right lines. */
export const FILLER = "\ufdd1";
const BLOCKS = ["code", "paragraph", "heading"];
const TABLE_RULE = /^(?=.*\|)(?=.*-)[ \t>|:-]+$/m;
const CONTAINER_LINE = /^([ \t>]*)(:{3,}(?![:{]).*)/gm;

/** The number in a mark, if the text is one. */
export function markIn(text: string): number | undefined {
  const digits = /^(?:\ufdd0|%EF%B7%90)(\d+)\s*$/.exec(text)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** Replaces the marks that a host has left in its HTML. */
export function replaceMarks(html: string, htmlOf: (index: number) => string | undefined): string {
  return html
    .replaceAll(FILLER, "")
    .replace(
      /!\[\]\(\ufdd0(\d+)\)|\ufdd0(\d+)/g,
      (mark, inText?: string, block?: string) => htmlOf(Number(inText ?? block)) ?? mark,
    );
}

/** Parses a note. The `:::` lines of containers become rules, so that no paragraph takes them in. */
export function parseText(text: string): Root {
  const note = { path: "note.md", settings: DEFAULT_SETTINGS };
  const tree = parseWithLinks(text, note);
  const edits: Edit[] = [];
  visitParents(tree, "paragraph", (paragraph) => {
    const { start, end } = spanOf(paragraph);
    const written = text.slice(start, end);
    const ruled = written.replace(
      CONTAINER_LINE,
      (_, prefix: string, line: string) => prefix + "_".repeat(line.length),
    );
    if (ruled !== written) edits.push({ start, end, text: ruled });
  });
  const parsed = edits.length > 0 ? parseWithLinks(applyEdits(text, edits), note) : tree;
  // Our parser takes a table for a paragraph, so it leaves in the escapes that a cell needs.
  visitParents(parsed, "paragraph", (paragraph) => {
    const { start, end } = spanOf(paragraph);
    if (!TABLE_RULE.test(text.slice(start, end))) return;
    visitParents(paragraph, "inlineCode", (code) => {
      code.value = code.value.replaceAll("\\|", "|");
    });
  });
  return parsed;
}

/** Returns the text with its marks. Each mark's number is its index in `marks`, to which it adds. */
export function addMarks(text: string, replacements: Replacements, marks: Marked[]): string {
  const markFor = (marked: Marked): string => MARK + String(marks.push(marked) - 1);
  const edits = Array.from(replacements, ([old, nodes]): Edit => {
    const { start, end } = spanOf(old);
    const written = text.slice(start, end);
    if (!BLOCKS.includes(old.type)) {
      // Text that shares a node with a wikilink is still the author's Markdown.
      const escape = "value" in old && old.value !== written ? escapeText : String;
      const parts = nodes.map((node) =>
        node.type === "text" ? escape(node.value) : `![](${markFor({ nodes: [node] })})`,
      );
      return { start, end, text: parts.join("") || `![](${markFor({ nodes })})` };
    }
    const newLine = `\n${prefixBefore(text, start)}`;
    if (nodes[0] === old)
      return { start: end, end, text: newLine + markFor({ nodes: nodes.slice(1) }) };
    // A fence that is not drawn stays as it is.
    if (nodes[0]?.type === "code") return { start, end, text: written };
    const isFence = old.type === "code" && nodes.length > 0;
    const info = isFence && { info: [old.lang, old.meta].join(" ") };
    const fillers = (newLine + FILLER).repeat(written.split("\n").length - 1);
    return { start, end, text: markFor({ nodes, ...info }) + fillers };
  });
  return applyEdits(text, edits);
}
