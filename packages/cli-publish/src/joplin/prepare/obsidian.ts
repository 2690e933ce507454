// Obsidian's own syntax, other than links to files, that Joplin would show as stray text.

import type { Note } from "@dotpair/core";
import { commentsIn, proseOf, spanOf } from "@dotpair/core/markdown";
import { lineEnd, lineStart } from "@dotpair/core/text";
import type { Root } from "mdast";
import { headingAnchor, inlineLink } from "./markup.ts";
import { nodesOf } from "./nodes.ts";
import type { Rewrite } from "./rewrite.ts";

export function obsidianRewrites(text: string, tree: Root, note: Note): Rewrite[] {
  return [...comments(text, tree, note), ...containers(text, tree), ...headingLinks(text, tree)];
}

/** What its author has hidden in `%%` must not come to light. */
function comments(text: string, tree: Root, note: Note): Rewrite[] {
  return commentsIn(tree, text, note)
    .filter(({ start }) => text.startsWith("%%", start))
    .map((comment) => ({ ...comment, parts: [] }));
}

/** The fences of the Columns and Admonition plugins would make code of the pictures in them. */
function containers(text: string, tree: Root): Rewrite[] {
  return nodesOf(tree, "blockquote").flatMap((node) => {
    const { start, end } = spanOf(node);
    const [, marker] = /^[ \t]*(`{3,}|~{3,})/.exec(text.slice(start, lineEnd(text, start))) ?? [];
    if (!marker) return [];
    const opening = { start, end: lineEnd(text, start), parts: [] };
    const closing = text.indexOf(marker, lineStart(text, end));
    return closing > start && closing < end
      ? [opening, { start: closing, end, parts: [] }]
      : [opening];
  });
}

/** `[[#Heading]]`, a link within the note. */
function headingLinks(text: string, tree: Root): Rewrite[] {
  if (!text.includes("[[#")) return [];
  const found = proseOf(tree, text).matchAll(/!?\[\[#[^[\]\r\n]+\]\](?!\()/g);
  return Array.from(found, ({ 0: whole, index: start }) => {
    const end = start + whole.length;
    const [, heading = "", alias] = /#(.*?)(?:\\?\|(.*))?\]\]$/s.exec(text.slice(start, end)) ?? [];
    return { start, end, parts: inlineLink(alias ?? heading, `#${headingAnchor(heading)}`) };
  });
}
