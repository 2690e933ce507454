import type { Dialect } from "@core/note/dialect.ts";
import { mayHoldDiagram } from "@core/note/find.ts";
import type { Link, parseWithLinks } from "@core/note/links.ts";
import { scanFences } from "@core/note/scan.ts";
import { pairNote, unpairNote, type Context } from "@core/pair.ts";

/**
 * The work on a note that any thread can do. A task takes the note's text and its contexts,
 * reaches the world only through their ports, and gives plain data.
 */
export const TASKS = {
  pairNote,
  unpairNote,
  findLinks: async (text: string, dialect: Dialect): Promise<Link[]> =>
    (await import("@core/note/links.ts")).findLinks(text, dialect),
  parseWithLinks: async (
    text: string,
    dialect: Dialect,
  ): Promise<ReturnType<typeof parseWithLinks>> =>
    (await import("@core/note/links.ts")).parseWithLinks(text, dialect),
};

export type TaskName = keyof typeof TASKS;

const LOOKS_FOR_FENCES: TaskName[] = ["pairNote", "unpairNote"];
/** The worst text of this length takes the parser some hundreds of megabytes. */
const HEAVY_CHARACTERS = 100_000;

/** Whether a task takes less time than sending it would. */
export function isQuick(name: TaskName, text: string, dialect: Dialect): boolean {
  return LOOKS_FOR_FENCES.includes(name) && !mayHoldDiagram(text, dialect);
}

/** Whether a task gives the Markdown parser so much that it might run out of memory. */
export function isHeavy(name: TaskName, text: string, dialect: Dialect): boolean {
  if (text.length < HEAVY_CHARACTERS || isQuick(name, text, dialect)) return false;
  return !LOOKS_FOR_FENCES.includes(name) || !scanFences(text, dialect);
}

export function runTask(name: TaskName, text: string, contexts: object[]): Promise<unknown> {
  return TASKS[name](text, ...(contexts as [Context]));
}
