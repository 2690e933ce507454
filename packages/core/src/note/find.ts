import type { Note } from "../options/note.ts";
import type { FoundFences } from "./fence.ts";
import { diagramOpeners } from "./openers.ts";
import { scanFences } from "./scan.ts";

export type FenceParser = (text: string, note: Note) => Promise<FoundFences>;

/** The Markdown parser is large and most notes do not need it, so it is loaded on demand. */
const parseInThisThread: FenceParser = async (text, note) =>
  (await import("./parse.ts")).parseFences(text, note);

/** Finds the diagrams' fences in a note. A host passes `parse` to run the parser elsewhere. */
export async function findFences(
  text: string,
  note: Note,
  parse = parseInThisThread,
): Promise<FoundFences> {
  // A language may also be written with an escape or a character reference.
  const mayHoldDiagram =
    diagramOpeners(text, note.settings).length > 0 ||
    /(?:```|~~~)[ \t{.]{0,99}[\w+-]*[&\\]/.test(text);
  const fences = mayHoldDiagram ? scanFences(text, note) : [];
  if (!fences) return parse(text, note);
  return { fences, images: fences.flatMap(({ embed }) => embed ?? []), headings: [], undrawn: [] };
}
