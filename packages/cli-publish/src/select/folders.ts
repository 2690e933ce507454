import { readdirSync, rmdirSync, type Dirent } from "node:fs";
import { basename, dirname, join } from "node:path";
import { isInside, realPath } from "@dotpair/core/node";
import { isToolFolder } from "@dotpair/core/paths";

/**
 * Lists all below a folder that is no folder itself, in the order of the names. A link is listed and
 * not followed, so there are no loops.
 */
export function* filesIn(
  folder: string,
  enters: (folder: string) => boolean,
  onUnreadable?: (folder: string, error: unknown) => void,
): Generator<[file: string, entry: Dirent]> {
  let entries: Dirent[] = [];
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    onUnreadable?.(folder, error);
  }
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) yield [path, entry];
    else if (enters(path)) yield* filesIn(path, enters, onUnreadable);
  }
}

/** Whether a folder holds a file that passes a test, outside its hidden folders. */
export function holds(folder: string, test: (file: string) => boolean): boolean {
  for (const [file] of filesIn(folder, (one) => !isHiddenFolder(one))) if (test(file)) return true;
  return false;
}

/** Whether a folder is left out when notes, or the files that they name, are listed. */
export function isHiddenFolder(folder: string): boolean {
  return basename(folder).startsWith(".") || isToolFolder(basename(folder));
}

/** Whether a folder is the one that a run writes to. That may be named through a link, or in another letter case. */
export function isOutput(folder: string, output: string | undefined): boolean {
  return output !== undefined && realPath(folder) === realPath(output);
}

/** Removes a folder if it is empty, and those below `top` that this leaves empty. */
export function removeEmptyFolders(folder: string, top: string): void {
  try {
    for (; folder !== top && isInside(top, folder); folder = dirname(folder)) rmdirSync(folder);
  } catch {
    // It holds something else.
  }
}
