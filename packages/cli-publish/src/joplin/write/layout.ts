// The files of an import folder, written for what Joplin's Markdown importer does to them.
//
// It replaces a link's path wherever that stands in a note, in fences too. So each file has a piece
// of its id in its path, which no fence names by chance.

import { posix } from "node:path";
import { dirname, encodePath, join, relative } from "@dotpair/core/text";
import {
  bodyOf,
  datesOf,
  type Destination,
  type NoteName,
  type PreparedNote,
  type Resource,
} from "../publication.ts";

const ID_DIGITS = 12;
const LONGEST_STEM = 48;
const RESOURCES = "_resources";

/** The importer would make notes of these. */
const OTHER_EXTENSION = new Map([
  ["txt", "text"],
  ["html", "htm"],
]);

/** A folder's name is its notebook's title, so it loses only what no path or link can hold. */
export function folderName(title: string): string {
  const unfit = process.platform === "win32" ? /[<>:"|?*\\\p{Cc}]/gu : /[\\\p{Cc}]/gu;
  return title.replace(unfit, "_").replace(/(&#?\w+);/g, "$1_");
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
    ...(tags.length > 0 ? ["tags:", ...tags] : []),
  ];
  return `---\n${header.join("\n")}\n---\n\n${bodyOf(note, (to) => linkFrom(note, to))}`;
}

function yamlText(text: string): string {
  return JSON.stringify(text).replace(/[\ufffe\uffff]/g, "\ufffd");
}

/**
 * The importer first tries the user's own date format, so loosely that 2010-05-06 becomes
 * 20 October 2005. RFC 2822 allows a comment, and no format fits this one.
 */
function importDate(time: number): string {
  return `(99/99) ${new Date(time).toUTCString()}`;
}

function linkFrom(note: PreparedNote, to: Destination): string {
  if (to.kind === "unresolved") {
    // The importer would fetch whatever file this reaches from here. It does not decode %2F.
    const steps = to.path.split(/[/\\]/);
    return steps.includes("..") ? steps.map((step) => encodePath(step)).join("%2F") : to.written;
  }
  const path =
    to.kind === "note" ? notePath(to.note) : resourcePath(to.resource, note.notebook[0] ?? "");
  // It decodes with decodeURI, so & and , must stay as they are.
  const link = encodeURI(relative(dirname(notePath(note)), path)).replace(
    /[()']/g,
    (sign) => `%${sign.charCodeAt(0).toString(16)}`,
  );
  // It cuts a link at its last #, which must not be the one of a folder "C#".
  return `${link.startsWith("../") ? "" : "./"}${link}${to.fragment || (link.includes("#") ? "#" : "")}`;
}

/** Whether an HTML link has such a # in its path, which the importer cannot cope with. */
export function hasUnimportableTag(note: PreparedNote): boolean {
  return note.body.some(
    (to) =>
      typeof to !== "string" && to.kind === "note" && to.inHtml && linkFrom(note, to).includes("#"),
  );
}
