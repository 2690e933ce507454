import type { Root } from "mdast";
import { countWhile } from "../model/collections.ts";
import { isMdx, type Note } from "../options/note.ts";
import type { Span } from "../text/edit.ts";
import { isBlank, lineStart } from "../text/lines.ts";
import { proseOf } from "./prose.ts";

const CLOSERS = new Map([
  ["%%", "%%"],
  ["{/*", "*/"],
  ["<!--", "-->"],
]);

/** Finds the Obsidian or MDX comments in a note. */
export function commentsIn(tree: Root, text: string, note: Note): Span[] {
  const openers = commentOpeners(note);
  if (!openers.some((opener) => text.includes(opener))) return [];

  const prose = proseOf(tree, text);
  const comments: Span[] = [];
  const opening = /%%|\{\/\*|<!--/g;
  for (let found; (found = opening.exec(prose));) {
    const { 0: opener, index: start } = found;
    if (!openers.includes(opener)) continue;
    const close = prose.indexOf(CLOSERS.get(opener) ?? "", start + opener.length);
    // An unclosed comment counts only if it starts a line ("100%%" is text). It runs to the end.
    if (close < 0 && !isBlank(text.slice(lineStart(text, start), start))) {
      if (opener !== "%%") openers.splice(openers.indexOf(opener), 1);
      continue;
    }
    opening.lastIndex = close < 0 ? text.length : close + 2;
    comments.push({ start, end: opening.lastIndex });
  }
  return comments;
}

/** The span that holds an offset. The spans must be sorted. */
export function spanAt<Found extends Span>(spans: Found[], offset: number): Found | undefined {
  const span = spans[countWhile(spans, ({ start }) => start <= offset) - 1];
  return span && offset < span.end ? span : undefined;
}

export function isWithin(spans: Span[], offset: number): boolean {
  return spanAt(spans, offset) !== undefined;
}

/** The marks that open Obsidian and MDX comments. Plain Markdown would find fences inside them. */
export function commentOpeners(note: Note): string[] {
  return [...(note.settings.vault ? ["%%"] : []), ...(isMdx(note) ? ["{/*", "<!--"] : [])];
}
