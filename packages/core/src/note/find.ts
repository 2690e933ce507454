import type { Note } from "../options/note.ts";
import type { Fence } from "./fence.ts";
import { scanFences } from "./scan.ts";

export type FenceParser = (text: string, note: Note) => Promise<Fence[]>;

/** The Markdown parser is large and most notes do not need it, so it is loaded on demand. */
const parseInThisThread: FenceParser = async (text, note) =>
  (await import("./parse.ts")).parseFences(text, note);

/** Finds the diagrams' fences in a note. A host passes `parse` to run the parser elsewhere. */
export async function findFences(
  text: string,
  note: Note,
  parse = parseInThisThread,
): Promise<Fence[]> {
  if (!mayHoldDiagram(text, note)) return [];
  return scanFences(text, note) ?? parse(text, note);
}

function mayHoldDiagram(text: string, { settings }: Note): boolean {
  const opening = /(?:```|~~~)(?![`~])(?=(?:[^\S\r\n]|[{.]){0,99}([\w+-]*)([&\\])?)/g;
  for (const [, word = "", escape] of text.matchAll(opening)) {
    // A language may also be written with an escape or a character reference.
    if (escape !== undefined || settings.languages.includes(word.toLowerCase())) return true;
  }
  return false;
}
