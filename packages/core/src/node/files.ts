import { readFileSync, realpathSync, statSync, type Stats } from "node:fs";
import { dirname, isAbsolute, relative, sep } from "node:path";
import { orUndefined } from "../model/calls.ts";

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function isMissing(error: unknown): boolean {
  return codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR";
}

/** Gives nothing if the path is missing or cannot be reached. */
export function statOf(file: string): Stats | undefined {
  return orUndefined(() => statSync(file, { throwIfNoEntry: false }));
}

export function isFolder(path: string): boolean {
  return statOf(path)?.isDirectory() ?? false;
}

export function readIfThere(file: string): Buffer | undefined {
  try {
    // A missing file is the usual case, and asking first is faster than an exception.
    return statSync(file, { throwIfNoEntry: false }) && readFileSync(file);
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw error;
  }
}

/** Resolves links. A path that leads nowhere stays as it is, so that reading it gives the error. */
export function realPath(file: string): string {
  return orUndefined(() => realpathSync.native(file)) ?? file;
}

/** A file's path from a folder, with forward slashes. */
export function pathFrom(folder: string, file: string): string {
  const path = file.startsWith(folder + sep)
    ? file.slice(folder.length + 1)
    : relative(folder, file);
  return sep === "/" ? path : path.replaceAll(sep, "/");
}

/** A file's path as messages give it. */
export function shownPath(file: string): string {
  return pathFrom(process.cwd(), file) || ".";
}

/** Whether a file is a folder itself, or below it. */
export function isInside(folder: string, file: string): boolean {
  const path = pathFrom(folder, file);
  return path !== ".." && !path.startsWith("../") && !isAbsolute(path);
}

/** The nearest folder, at or above one, that passes a test. */
export function findUp(folder: string, test: (folder: string) => boolean): string | undefined {
  for (; !test(folder); folder = dirname(folder)) if (dirname(folder) === folder) return undefined;
  return folder;
}

export const MISNAMED = "its name is not UTF-8, so it cannot be opened; rename it";

/** Node turns the bytes of a name that are not UTF-8 into U+FFFD. That path then leads nowhere. */
export function isMisnamed(file: string): boolean {
  return file.includes("\ufffd") && statOf(file) === undefined;
}
