// All that we use of Obsidian's undocumented objects. Any of it may be missing in a later version.

import type { App, EditorSuggest } from "obsidian";

interface FileManager {
  /** A list while a rename that the user asked for is raising its events, and otherwise null. */
  inProgressUpdates?: unknown;
  /** Each rename is one job here, which notes where the links are, renames, and rewrites them. */
  updateQueue?: { queue?: <Result>(job: () => Promise<Result>) => Promise<Result> };
}

/** Call this within a rename event. It gives nothing if Obsidian's renames cannot be observed. */
export function isUsersRename({ fileManager }: App): boolean | undefined {
  const { inProgressUpdates, updateQueue } = fileManager as FileManager;
  if (inProgressUpdates === undefined || typeof updateQueue?.queue !== "function") return undefined;
  return Array.isArray(inProgressUpdates);
}

/** Runs a short job while Obsidian holds no offsets of links, which an edit would shift. */
export function betweenLinkUpdates<Result>(
  { fileManager }: App,
  job: () => Promise<Result>,
): Promise<Result> {
  const { updateQueue } = fileManager as FileManager;
  return typeof updateQueue?.queue === "function" ? updateQueue.queue(job) : job();
}

/** Takes the choice that is marked in a list. If it cannot, the list closes and Enter remains. */
export function takeMarkedChoice(list: EditorSuggest<unknown>, event: KeyboardEvent): boolean {
  const { suggestions } = list as { suggestions?: { useSelectedItem?: (event: Event) => void } };
  if (typeof suggestions?.useSelectedItem !== "function") {
    list.close();
    return false;
  }
  suggestions.useSelectedItem(event);
  return true;
}
