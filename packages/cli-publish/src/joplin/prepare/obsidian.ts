// Obsidian's own syntax, other than links to files, that Joplin would show as stray text.

import { commentsIn } from "@core/note/comments.ts";
import type { Note } from "@core/note/dialect.ts";
import { proseOf } from "@core/note/prose.ts";
import { spanOf } from "@core/note/span.ts";
import { lineEnd, lineStart } from "@core/text/lines.ts";
import { headingAnchor, inlineLink } from "./markup.ts";
import { nodesOf, type Tree } from "./nodes.ts";
import type { Rewrite } from "./rewrite.ts";

export function obsidianRewrites(text: string, tree: Tree, dialect: Note): Rewrite[] {
  return [...comments(text, tree, dialect), ...containers(text, tree), ...headingLinks(text, tree)];
}

/** What its author has hidden in `%%` must not come to light. */
function comments(text: string, tree: Tree, dialect: Note): Rewrite[] {
  return commentsIn(tree, text, dialect)
    .filter(({ start }) => text.startsWith("%%", start))
    .map((comment) => ({ ...comment, parts: [] }));
}

/** The fences of the Columns and Admonition plugins would make code of the pictures in them. */
function containers(text: string, tree: Tree): Rewrite[] {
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
function headingLinks(text: string, tree: Tree): Rewrite[] {
  if (!text.includes("[[#")) return [];
  const found = proseOf(tree, text).matchAll(/!?\[\[#[^[\]\r\n]+\]\](?!\()/g);
  return Array.from(found, ({ 0: whole, index: start }) => {
    const end = start + whole.length;
    const [, heading = "", alias] = /#(.*?)(?:\\?\|(.*))?\]\]$/s.exec(text.slice(start, end)) ?? [];
    return { start, end, parts: inlineLink(alias ?? heading, `#${headingAnchor(heading)}`) };
  });
}
