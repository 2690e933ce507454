import type { Note } from "@dotpair/core";
import { commentsIn, parseWithLinks, proseOf } from "@dotpair/core/markdown";
import { blanked, type Span } from "@dotpair/core/text";
import type { Root } from "mdast";
import { findMath, type Formula } from "./math.ts";

/** A note's text, with what each step of the conversion needs to know about it. */
export interface ParsedNote {
  text: string;
  tree: Root;
  inVault: boolean;
  /** The text with its code, HTML, escapes and comments blanked out. */
  prose: string;
  /** Obsidian's `%%` comments. */
  comments: Span[];
  formulas: Formula[];
}

export async function parseForJoplin(text: string, note: Note): Promise<ParsedNote> {
  const tree = await Promise.resolve(parseWithLinks(text, note));
  const comments = commentsIn(tree, text, note).filter(({ start }) => text.startsWith("%%", start));
  const prose = blanked(proseOf(tree, text), comments);
  const inVault = note.settings.vault !== undefined;
  return { text, tree, inVault, prose, comments, formulas: findMath(text, prose, inVault) };
}
