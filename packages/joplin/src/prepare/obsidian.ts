// Removes what Obsidian hides and Joplin would show.

import { blanked } from "@dotpair/core/text";
import type { ParsedNote, Rewrite } from "./parsed.ts";

const BLOCK_ID = /(?:^| )\^[a-z\d-]+(?=[ \t]*$)/gim;

export function obsidianRewrites(note: ParsedNote): Rewrite[] {
  const { text, prose, comments, formulas, inVault } = note;
  if (!inVault) return [];
  const blockIds = Array.from(blanked(prose, formulas).matchAll(BLOCK_ID), ({ 0: id, index }) => ({
    start: index,
    end: index + id.length,
  }));
  // In `prose`, a code span or an escape next to an id looks like a space.
  const real = blockIds.filter(
    ({ start, end }) =>
      /[ ^]/.test(text.charAt(start)) && /^[ \t]*(?![^\r\n])/.test(text.slice(end, end + 80)),
  );
  return [...comments, ...real].map((span) => ({ ...span, parts: [] }));
}
