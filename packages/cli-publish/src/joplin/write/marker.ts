import { mkdirSync, readdirSync } from "node:fs";
import { join as joinFile } from "node:path";
import { parseJson } from "@dotpair/core";
import { isTemporary, readIfThere, shownPath, statOf, writeAtomically } from "@dotpair/core/node";
import { join, leavesRoot } from "@dotpair/core/text";
import { UsageError } from "../../usage.ts";

/** This file marks an import folder as ours, and lists the files that we wrote there. */
export const MARKER_FILE = ".dotpair-joplin.json";

/** Returns the files that we wrote to an import folder. Throws if the folder is not ours. */
export function readMarker(folder: string): string[] {
  const shown = shownPath(folder);
  const stats = statOf(folder);
  if (!stats) return [];
  if (!stats.isDirectory()) throw new UsageError(`--out ${shown} is not a folder`);

  const bytes = readIfThere(joinFile(folder, MARKER_FILE));
  if (!bytes) {
    if (readdirSync(folder).every((name) => name === ".DS_Store" || isTemporary(name))) return [];
    throw new UsageError(
      `--out ${shown} has files in it and was not made by Dotpair; name a new or empty folder`,
    );
  }
  const origin = `${shown}/${MARKER_FILE}`;
  const { version, files } = (parseJson(bytes, origin) ?? {}) as Record<string, unknown>;
  if (version === 1 && Array.isArray(files) && files.every(isPathInside)) return files;
  throw new UsageError(`${origin}: damaged, or from a newer Dotpair; delete the folder`);
}

function isPathInside(path: unknown): path is string {
  return typeof path === "string" && !path.includes("\\") && !leavesRoot(join(path));
}

export async function writeMarker(folder: string, paths: string[]): Promise<void> {
  const files = [...new Set(paths)].sort();
  const bytes = Buffer.from(`${JSON.stringify({ version: 1, files }, undefined, 2)}\n`);
  const file = joinFile(folder, MARKER_FILE);
  if (readIfThere(file)?.equals(bytes)) return;
  mkdirSync(folder, { recursive: true });
  await writeAtomically(file, bytes);
}
