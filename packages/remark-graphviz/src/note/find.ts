import type { Note } from "./dialect.ts";
import type { Fence } from "./fence.ts";
import { scanFences } from "./scan.ts";

export interface Search extends Note {
  /** Runs `loadAndParse`, for a host that has a better place for that than this thread. */
  parse?: (text: string, dialect: Note) => Promise<Fence[]>;
}

/** The diagrams' fences in a note's text, by the cheapest way that is sure. */
export async function findFences(text: string, search: Search): Promise<Fence[]> {
  if (!mayHoldDiagram(text, search)) return [];
  const { path, settings, parse = loadAndParse } = search;
  return scanFences(text, search) ?? parse(text, { path, settings });
}

export async function loadAndParse(text: string, dialect: Note): Promise<Fence[]> {
  return (await import("./parse.ts")).parseFences(text, dialect);
}

export function mayHoldDiagram(text: string, { settings }: Note): boolean {
  // An escape or a character reference might spell a language, too.
  for (const [, word = "", coded] of text.matchAll(
    /(?:```|~~~)(?![`~])(?=(?:[^\S\r\n]|[{.]){0,99}([\w+-]*)([&\\])?)/g,
  )) {
    if (coded !== undefined || settings.languages.includes(word.toLowerCase())) return true;
  }
  return false;
}
