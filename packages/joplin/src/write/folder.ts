import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { ConfigError, parseJson } from "@dotpair/core";
import {
  FileStore,
  isTemporary,
  readIfThere,
  shownPath,
  statOf,
  writeAtomically,
} from "@dotpair/core/node";
import { join as joinInRoot, leavesRoot } from "@dotpair/core/text";
import type { FileReporter, Job } from "../host.ts";
import { unreserved, type NotebookScope } from "../ids.ts";
import { resourcesOf, type ImportAdvice, type PreparedNote } from "../publication.ts";
import { folderHazards, quoted } from "./advice.ts";
import { folderName, MARKER_FILE, notePath, noteText, resourcePath } from "./layout.ts";

/** Writes or refreshes an import folder. Only files that we put there are ever removed. */
export async function writeFolder(
  notes: PreparedNote[],
  out: string,
  { flags: { dryRun }, host, report }: Job<FileReporter>,
  scope: NotebookScope,
): Promise<ImportAdvice | undefined> {
  const [top = ""] = scope.notebook;
  const files = [
    ...resourcesOf(notes).map((resource) => ({ ...resource, path: resourcePath(resource, top) })),
    ...notes.map((note) => ({
      name: "",
      path: notePath(note),
      read: () => Buffer.from(noteText(note)),
    })),
  ];
  const store = new FileStore(out);
  const before = readMarker(out);
  const current = new Set(files.map(({ path }) => path));
  if (before.length + current.size === 0) return undefined;

  // Files are listed before they are written, so the next run can clean up after an interruption.
  if (!dryRun) await writeMarker(out, [...before, ...current]);
  // Old files are removed first: if the disk ignores letter case, a new file may be the same one.
  for (const file of before.filter((path) => !current.has(path)).map((path) => join(out, path))) {
    if (!statOf(file)?.isFile()) continue;
    if (!dryRun) {
      rmSync(file);
      host.removeEmptyFolders(dirname(file), out);
    }
    report.removed.add(file);
  }
  for (const { path, name, read } of files) {
    const file = join(out, path);
    const bytes = read();
    if (readIfThere(file)?.equals(bytes)) continue;
    if (!dryRun) await store.put(path, bytes);
    report.wrote(file, name);
  }
  if (!dryRun) await writeMarker(out, [...current]);

  for (const note of notes) {
    for (const hazard of folderHazards(note, join(out, notePath(note))))
      report.warning(note.file, "import", hazard);
  }
  if (notes.length === 0) return undefined;
  const folder = join(out, folderName(top));
  const importCommand = `joplin import ${quoted(folder)} --format md_frontmatter`;
  return {
    menu: `File > Import > MD - Markdown + Front Matter (Directory), then choose ${folder}`,
    // The terminal app imports into the newest notebook. A name could select an older one.
    command: `joplin mkbook ${quoted(top === "Conflicts" ? unreserved(top) : top)} && ${importCommand}`,
  };
}

/** Returns the files that we wrote to an import folder. Throws if the folder is not ours. */
export function readMarker(folder: string): string[] {
  const shown = shownPath(folder);
  const stats = statOf(folder);
  if (!stats) return [];
  if (!stats.isDirectory()) throw new ConfigError(`--out ${shown} is not a folder`);

  const bytes = readIfThere(join(folder, MARKER_FILE));
  if (!bytes) {
    if (readdirSync(folder).every((name) => name === ".DS_Store" || isTemporary(name))) return [];
    throw new ConfigError(
      `--out ${shown} has files in it and was not made by Dotpair; name a new or empty folder`,
    );
  }
  const origin = `${shown}/${MARKER_FILE}`;
  const { version, files } = (parseJson(bytes, origin) ?? {}) as Record<string, unknown>;
  if (version === 1 && Array.isArray(files) && files.every(isPathInside)) return files;
  throw new ConfigError(`${origin}: damaged, or from a newer Dotpair; delete the folder`);
}

function isPathInside(path: unknown): path is string {
  return typeof path === "string" && !path.includes("\\") && !leavesRoot(joinInRoot(path));
}

async function writeMarker(folder: string, paths: string[]): Promise<void> {
  const files = [...new Set(paths)].sort();
  const bytes = Buffer.from(`${JSON.stringify({ version: 1, files }, undefined, 2)}\n`);
  const file = join(folder, MARKER_FILE);
  if (readIfThere(file)?.equals(bytes)) return;
  mkdirSync(folder, { recursive: true });
  await writeAtomically(file, bytes);
}
