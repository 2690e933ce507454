// Lays out an import folder for Joplin's Markdown importer. The importer replaces a link's path
// everywhere in a note, even in fences. So each file has a part of its id in its path, which no
// fence contains by chance.

import { posix } from "node:path";
import { dirname, encodePath, join, relative } from "@dotpair/core/text";
import {
  bodyOf,
  datesOf,
  type Destination,
  type Fields,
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

/** The name becomes a notebook's title, so only what would break a path or link is replaced. */
export function folderName(title: string): string {
  const forbidden = process.platform === "win32" ? /[<>:"|?*\\\p{Cc}]/gu : /[\\\p{Cc}]/gu;
  return title.replace(forbidden, "_").replace(/(&#?\w+);/g, "$1_");
}

function stemOf(name: string): string {
  const stem = posix.parse(name.normalize()).name.replace(/[^\p{L}\p{M}\p{N}_ -]+/gu, "-");
  return Array.from(stem).slice(0, LONGEST_STEM).join("");
}

export function notePath({ id, path, notebook }: NoteName): string {
  return join(...notebook.map(folderName), `${stemOf(path)}-${id.slice(0, ID_DIGITS)}.md`);
}

/** `top` is the title of the outermost notebook, whose folder is the one to import. */
export function resourcePath({ id, name, extension }: Resource, top: string): string {
  const file = `${stemOf(name)}.${OTHER_EXTENSION.get(extension) ?? extension}`;
  return join(folderName(top), RESOURCES, id.slice(0, ID_DIGITS), file);
}

export function noteText(note: PreparedNote): string {
  const { created, updated } = datesOf(note);
  const tags = note.tags.map((tag) => `  - ${yamlText(tag)}`);
  const header = [
    `title: ${yamlText(note.title)}`,
    `created: ${importDate(created)}`,
    `updated: ${importDate(updated)}`,
    ...fieldLines(note.fields ?? {}),
    ...(tags.length > 0 ? ["tags:", ...tags] : []),
  ];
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
function plainFragments({ body }: PreparedNote): Map<string, string> {
  const fragments = new Map<string, string>();
  for (const to of body) {
    if (typeof to === "string" || to.kind !== "resource") continue;
    if (!fragments.has(to.resource.id) || !to.fragment) fragments.set(to.resource.id, to.fragment);
  }
  return fragments;
}

function fieldLines(fields: Fields): string[] {
  const { author, source_url, latitude, longitude, altitude, is_todo, todo_due } = fields;
  return Object.entries({
    author: author && yamlText(author),
    source: source_url && yamlText(source_url),
    latitude,
    longitude,
    altitude,
    "completed?": is_todo && (fields.todo_completed ? "yes" : "no"),
    due: todo_due && importDate(todo_due),
  }).flatMap(([key, value]) => (value ? [`${key}: ${value}`] : []));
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
  const link = encodeURI(relative(dirname(notePath(note)), path)).replace(
    /[()']/g,
    (sign) => `%${sign.charCodeAt(0).toString(16)}`,
  );
  // The importer cuts a link at its last #, which must not be the # in a folder name like "C#".
  const fragment = to.fragment || (link.includes("#") ? "#" : "");
  return `${link.startsWith("../") ? "" : "./"}${link}${fragment}`;
}

/** The importer cannot follow an HTML link to a note that has a # in its path. */
export function hasUnimportableTag(note: PreparedNote): boolean {
  return note.body.some(
    (to) =>
      typeof to !== "string" && to.kind === "note" && to.inHtml && linkFrom(note, to).includes("#"),
  );
}
