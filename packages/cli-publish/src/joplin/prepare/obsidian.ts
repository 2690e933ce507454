// Rewrites the Obsidian syntax that Joplin would show as plain text, except links to files.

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

/** Removes `%%` comments, because Joplin would show the text that the author has hidden. */
function comments(text: string, tree: Root, note: Note): Rewrite[] {
  return commentsIn(tree, text, note)
    .filter(({ start }) => text.startsWith("%%", start))
    .map((comment) => ({ ...comment, parts: [] }));
}

/** Removes the fences of the Columns and Admonition plugins, which would show embeds as code. */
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

/** Rewrites links within the note, such as `[[#Heading]]`. */
function headingLinks(text: string, tree: Root): Rewrite[] {
  if (!text.includes("[[#")) return [];
  const found = proseOf(tree, text).matchAll(/!?\[\[#[^[\]\r\n]+\]\](?!\()/g);
  return Array.from(found, ({ 0: whole, index: start }) => {
    const end = start + whole.length;
    const [, heading = "", alias] = /#(.*?)(?:\\?\|(.*))?\]\]$/s.exec(text.slice(start, end)) ?? [];
    return { start, end, parts: inlineLink(alias ?? heading, `#${headingAnchor(heading)}`) };
  });
}
