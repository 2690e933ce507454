import type { Dialect } from "./dialect.ts";
import type { Fence } from "./fence.ts";
import { scanFences } from "./scan.ts";

/** The diagrams' fences in a note's text, by the cheapest way that is sure. */
export async function findFences(text: string, dialect: Dialect): Promise<Fence[]> {
  if (!mayHoldDiagram(text, dialect)) return [];
  return scanFences(text, dialect) ?? (await import("./parse.ts")).parseFences(text, dialect);
}

export function mayHoldDiagram(text: string, { settings }: Dialect): boolean {
  // An escape or a character reference might spell a language, too.
  for (const [, word = "", coded] of text.matchAll(
    /(?:```|~~~)(?![`~])(?=(?:[^\S\r\n]|[{.]){0,99}([\w+-]*)([&\\])?)/g,
  )) {
    if (coded !== undefined || settings.languages.includes(word.toLowerCase())) return true;
  }
  return false;
}
