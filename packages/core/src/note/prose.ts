// Tells a note's prose from its code and its comments.

import type { Root } from "mdast";
import { visitParents } from "unist-util-visit-parents";
import { blanked, type Span } from "../text/edit.ts";
import { isBlank, lineStart } from "../text/lines.ts";
import { isMdx, type Note } from "./note.ts";
import { frontMatterEnd, spanOf } from "./tree.ts";

/** The note with its code, HTML blocks and front matter blanked out. Offsets stay as they are. */
export function proseOf(tree: Root, text: string): string {
  let from = frontMatterEnd(text);
  let prose = " ".repeat(from);
  visitParents(tree, ["code", "html"], (node) => {
    const { start, end } = spanOf(node);
    if (start < from) return;
    prose += text.slice(from, start) + " ".repeat(end - start);
    from = end;
  });
  return blankLiterals(prose + text.slice(from));
}

/** HTML whose content is not shown, or is shown as code. */
export const VERBATIM_HTML = /^\s*<(?:!--|pre|code|script|textarea)/i;

/** Blanks escapes and code spans. */
export function blankLiterals(text: string): string {
  return text.replace(/[^\r\n]+/g, (line) => {
    const spans = Array.from(line.matchAll(/\\.|`+/g), ({ 0: found, index: start }) => ({
      start,
      end: found.startsWith("`") ? codeSpanEnd(line, start) : start + 2,
    }));
    return blanked(line, spans);
  });
}

/** The end of the code span at `start`. If it never closes, the end of its opening backticks. */
export function codeSpanEnd(text: string, start: number): number {
  const backticks = /`+/g;
  backticks.lastIndex = start;
  const opening = backticks.exec(text)?.[0].length ?? 0;
  for (let run; (run = backticks.exec(text));) {
    if (run[0].length === opening) return backticks.lastIndex;
  }
  return start + opening;
}

const CLOSERS: Record<string, string> = { "%%": "%%", "{/*": "*/", "<!--": "-->" };

/** Finds the Obsidian or MDX comments in a note. Plain Markdown would find fences inside them. */
export function commentsIn(tree: Root, text: string, note: Note): Span[] {
  const openers = [...(note.settings.vault ? ["%%"] : []), ...(isMdx(note) ? ["{/*", "<!--"] : [])];
  if (!openers.some((opener) => text.includes(opener))) return [];

  const prose = proseOf(tree, text);
  const comments: Span[] = [];
  const opening = /%%|\{\/\*|<!--/g;
  for (let found; (found = opening.exec(prose));) {
    const { 0: opener, index: start } = found;
    if (!openers.includes(opener)) continue;
    const close = prose.indexOf(CLOSERS[opener] ?? "", start + opener.length);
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
