import type { Note } from "@core/note/dialect.ts";
import { loadAndParse } from "@core/note/find.ts";
import type { Link, parseWithLinks } from "@core/note/links.ts";
import { pairNote, unpairNote, type Context } from "@core/pair.ts";

/**
 * The work on a note that any thread can do. A task takes the note's text and its contexts,
 * reaches the world only through their ports, and gives plain data.
 */
export const TASKS = {
  pairNote,
  unpairNote,
  parseFences: loadAndParse,
  findLinks: async (text: string, dialect: Note): Promise<Link[]> =>
    (await import("@core/note/links.ts")).findLinks(text, dialect),
  parseWithLinks: async (text: string, dialect: Note): Promise<ReturnType<typeof parseWithLinks>> =>
    (await import("@core/note/links.ts")).parseWithLinks(text, dialect),
};

export type TaskName = keyof typeof TASKS;

/** Whether a task starts with `findFences`, and so may need no parser, or nothing at all. */
export function findsFences(name: TaskName): boolean {
  return name === "pairNote" || name === "unpairNote";
}

export function runTask(name: TaskName, text: string, contexts: object[]): Promise<unknown> {
  return TASKS[name](text, ...(contexts as [Context]));
}
