// The import folder for Joplin's Markdown importer. The importer replaces a link's path everywhere in
// a note, even in fences. So each file has a part of its id in its path, which no fence has by chance.

import { readdirSync, rmSync } from "node:fs";
import { dirname, join as joinFile, posix } from "node:path";
import { ConfigError } from "@dotpair/core";
import {
  FileStore,
  isInside,
  isTemporary,
  readIfThere,
  realPath,
  shownPath,
  statOf,
} from "@dotpair/core/node";
import { parseJson } from "@dotpair/core/options";
import { isPictureName } from "@dotpair/core/paths";
import { decodePath, encodePath, join, leavesRoot, relative } from "@dotpair/core/text";
import { quoted, type ImportAdvice, type Job, type Reporter } from "../host.ts";
import { unreserved } from "../ids.ts";
import {
  bodyOf,
  destinationsOf,
  resourcesOf,
  type Destination,
  type NoteName,
  type PreparedNote,
  type Resource,
} from "../publication.ts";

/** This file marks an import folder as ours, and lists the files that we wrote there. */
export const MARKER_FILE = ".dotpair-joplin.json";

const ID_DIGITS = 12;
const LONGEST_STEM = 48;
const RESOURCES = "_resources";

/** The importer would turn files with these extensions into notes. */
const OTHER_EXTENSION = new Map([
  ["txt", "text"],
  ["html", "htm"],
]);

/** Writes or refreshes an import folder. Only files that we put there are ever removed. */
export async function writeFolder(
  notes: PreparedNote[],
  out: string,
  job: Job,
): Promise<ImportAdvice | undefined> {
  const { flags, host, report } = job;
  const top = notes[0]?.notebook[0] ?? "";
  const resources = new Map(resourcesOf(notes).map((one) => [resourcePath(one, top), one]));
  const current = new Set([...resources.keys(), ...notes.map(notePath)]);
  const before = claimFolder(out, job);
  if (before.length + current.size === 0) return undefined;

  /** Leaves a file that has these bytes already. Any other is added to `written`. */
  const write = async (path: string, bytes: Uint8Array, written?: Set<string>): Promise<void> => {
    if (readIfThere(joinFile(out, path))?.equals(bytes)) return;
    if (!flags.dryRun) await new FileStore(out).put(path, bytes);
    written?.add(joinFile(out, path));
  };
  // Files are listed before they are written, so the next run can clean up after an interruption.
  await write(MARKER_FILE, markerOf(new Set([...before, ...current])));
  // Old files are removed first: if the disk ignores letter case, a new file may be the same one.
  const old = before.filter((path) => !current.has(path));
  for (const file of old.map((path) => joinFile(out, path))) {
    if (!statOf(file)?.isFile()) continue;
    if (!flags.dryRun) {
      rmSync(file);
      host.removeEmptyFolders(dirname(file), out);
    }
    report.removed.add(file);
  }
  for (const [path, { name, read }] of resources)
    await write(path, read(), isPictureName(name) ? report.drawn : report.changed);
  for (const note of notes)
    await write(notePath(note), Buffer.from(noteText(note)), report.changed);
  await write(MARKER_FILE, markerOf(current));

  for (const note of notes) warnOfHazards(note, joinFile(out, notePath(note)), report);
  if (notes.length === 0) return undefined;
  const folder = joinFile(out, folderName(top));
  const importCommand = `joplin import ${quoted(folder)} --format md_frontmatter`;
  return {
    menu: `File > Import > MD - Markdown + Front Matter (Directory), then choose ${folder}`,
    // The terminal app imports into the newest notebook. A name could select an older one.
    command: `joplin mkbook ${quoted(top === "Conflicts" ? unreserved(top) : top)} && ${importCommand}`,
  };
}

/** Returns the files that we wrote to an import folder. Throws if the folder is not ours. */
export function claimFolder(folder: string, { selection }: Job): string[] {
  if (isInside(realPath(folder), realPath(selection.base)))
    throw new ConfigError("SOURCE is inside --out; name another folder");
  const shown = shownPath(folder);
  const stats = statOf(folder);
  if (!stats) return [];
  if (!stats.isDirectory()) throw new ConfigError(`--out ${shown} is not a folder`);

  const bytes = readIfThere(joinFile(folder, MARKER_FILE));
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
  return typeof path === "string" && !path.includes("\\") && !leavesRoot(join(path));
}

function markerOf(paths: Set<string>): Buffer {
  return Buffer.from(`${JSON.stringify({ version: 1, files: [...paths].sort() }, undefined, 2)}\n`);
}

/** The name becomes a notebook's title, so only what would break a path or link is replaced. */
function folderName(title: string): string {
  const forbidden = process.platform === "win32" ? /[<>:"|?*\\\p{Cc}]/gu : /[\\\p{Cc}]/gu;
  return title.replace(forbidden, "_").replace(/(&#?\w+);/g, "$1_");
}

function stemOf(name: string): string {
  const stem = posix.parse(name.normalize()).name.replace(/[^\p{L}\p{M}\p{N}_ -]+/gu, "-");
  return Array.from(stem).slice(0, LONGEST_STEM).join("");
}

function notePath({ id, path, notebook }: NoteName): string {
  return join(...notebook.map(folderName), `${stemOf(path)}-${id.slice(0, ID_DIGITS)}.md`);
}

/** `top` is the title of the outermost notebook, whose folder is the one to import. */
function resourcePath({ id, name, extension }: Resource, top: string): string {
  const file = `${stemOf(name)}.${OTHER_EXTENSION.get(extension) ?? extension}`;
  return join(folderName(top), RESOURCES, id.slice(0, ID_DIGITS), file);
}

function noteText(note: PreparedNote): string {
  const { author, source_url, is_todo, todo_completed, todo_due, ...place } = note.fields ?? {};
  const header = Object.entries({
    title: yamlText(note.title),
    created: importDate(note.dates.created),
    updated: importDate(note.dates.updated),
    author: author && yamlText(author),
    source: source_url && yamlText(source_url),
    ...place,
    "completed?": is_todo && (todo_completed ? "yes" : "no"),
    due: todo_due && importDate(todo_due),
  }).flatMap(([key, value]) => (value ? `${key}: ${value}` : []));
  if (note.tags.length > 0) header.push("tags:", ...note.tags.map((tag) => `  - ${yamlText(tag)}`));
  const fragments = plainFragments(note);
  const body = bodyOf(note, (to) => {
    const isPlain = to.kind !== "resource" || fragments.get(to.resource.id) === to.fragment;
    return isPlain ? linkFrom(note, to) : `${linkFrom(note, to)}#`;
  });
  return `---\n${header.join("\n")}\n---\n\n${body}`;
}

/**
 * The importer attaches a file anew for each different link to it, such as to each page of a PDF, and
 * then uses only the first copy. So one link to each file stays plain, and this gives its fragment.
 * The others get a last `#`. The importer cuts there, finds no file, and still rewrites their path.
 */
function plainFragments(note: PreparedNote): Map<string, string> {
  const fragments = new Map<string, string>();
  for (const { resource, fragment } of destinationsOf(note).filter((to) => to.kind === "resource"))
    if (!fragments.has(resource.id) || !fragment) fragments.set(resource.id, fragment);
  return fragments;
}

function yamlText(text: string): string {
  return JSON.stringify(text).replace(/[\ufffe\uffff]/g, "\ufffd");
}

/**
 * The importer first tries the user's own date format, so loosely that 2010-05-06 becomes 20
 * October 2005. The prefix `(99/99)` is a comment in RFC 2822, and fits no other date format.
 */
function importDate(time: number): string {
  return `(99/99) ${new Date(time).toUTCString()}`;
}

function linkFrom(note: PreparedNote, to: Destination): string {
  if (to.kind === "unresolved") {
    // The importer would attach any file that this path reaches. It does not decode %2F.
    const steps = to.path.split(/[/\\]/);
    return steps.includes("..") ? steps.map((step) => encodePath(step)).join("%2F") : to.written;
  }
  const path =
    to.kind === "note" ? notePath(to.note) : resourcePath(to.resource, note.notebook[0] ?? "");
  // The importer decodes with decodeURI, so & and , must not be encoded.
  const link = encodeURI(relative(posix.dirname(notePath(note)), path)).replace(
    /[()']/g,
    (sign) => `%${sign.charCodeAt(0).toString(16)}`,
  );
  // The importer cuts a link at its last #, which must not be the # in a folder name like "C#".
  const fragment = to.fragment || (link.includes("#") ? "#" : "");
  return `${link.startsWith("../") ? "" : "./"}${link}${fragment}`;
}

/** What the importer changes, even in fences, and we cannot prevent. `copy` is the note's file. */
function warnOfHazards(note: PreparedNote, copy: string, report: Reporter): void {
  const warn = (hazard: string): void => {
    const message = `Joplin's Markdown importer ${hazard}; --jex and --api avoid that`;
    report.warning(note.file, "import", message);
  };
  const text = bodyOf(note, () => "");
  const attributes = /<(?:img|a)/i.test(text)
    ? text.matchAll(/(?:src|href)=["']([^"']+)["']/gi)
    : [];
  for (const path of new Set(Array.from(attributes, ([, path = ""]) => path))) {
    const plain = decodePath(path.replace(/#[^#]*$/, "")).replaceAll("\\", "/");
    if (statOf(joinFile(dirname(copy), plain))?.isFile())
      warn(
        `may attach the file that "${path}" reaches from the import folder, and rewrite that path`,
      );
  }
  if (/^<a\b.*\/>$/m.test(text)) warn("will rewrite a line of the form <a …/> as <a …></a>");
  const tags = destinationsOf(note).filter((to) => to.kind === "note" && to.inHtml);
  if (tags.some((to) => linkFrom(note, to).includes("#")))
    warn('cannot follow an <a> into a folder with "#" in its name');
}
