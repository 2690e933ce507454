// What a note is, and where the paths in it lead.

import { SETTINGS_NOTE } from "../options/settings-note.ts";
import { isBesideNote, type Settings } from "../options/settings.ts";
import type { Decoded } from "../text/encoding.ts";
import { dirname, join, leavesRoot } from "../text/path.ts";

/** What the core needs to know about a note, apart from its text. */
export interface Note {
  /** From the root, with forward slashes. */
  readonly path: string;
  readonly settings: Settings;
  /** How its file is encoded. The default is UTF-8. */
  readonly encoding?: Decoded["encoding"] | undefined;
  /** The note is part of an MkDocs site, whose admonitions and tabs hold Markdown. */
  readonly mkdocs?: boolean | undefined;
}

/** The settings note holds no diagram, and is not to be published with the others. */
export function isNotePath(path: string): boolean {
  return /\.(?:md|markdown|mdx)$/i.test(path) && path.split(/[\\/]/).at(-1) !== SETTINGS_NOTE;
}

export function isMdx({ path }: Pick<Note, "path">): boolean {
  return /\.mdx$/i.test(path);
}

export function isDotPath(path: string): boolean {
  return /\.(?:dot|gv)$/i.test(path);
}

/**
 * The paths from the root that a file's name in a note may mean, best first. A link leads from the
 * note, and in a vault or a wikilink also from the root. An `input` is a file that a diagram reads,
 * and may also be beside the config or in `more` folders. After these, Obsidian tries any file whose
 * path ends in the name, which `FileIndex` finds.
 */
export function pathsFor(
  name: string,
  { path, settings }: Note,
  kind: "link" | "wikilink" | "input",
  more: string[] = [],
): string[] {
  const isFromTop = name.startsWith("/");
  const hasRoot = isFromTop || kind !== "link" || settings.vault !== undefined;
  const tops = [...(kind === "input" ? [settings.base ?? ""] : []), ...(hasRoot ? [""] : [])];
  const folders = isFromTop ? tops : [dirname(path), ...tops, ...more];
  const paths = new Set(folders.map((folder) => join(folder, name)));
  return [...paths].filter((one) => !leavesRoot(one));
}

/** Where a note's picture belongs, from the root. */
export function picturePath(name: string, { path, settings: { attachments } }: Note): string {
  return join(isBesideNote(attachments) ? dirname(path) : "", attachments, name);
}

/** The way from a note's pictures to its folder. Pictures that many folders share have none. */
export function pathBackToNote(note: Note): string | undefined {
  if (!isBesideNote(note.settings.attachments)) return undefined;
  return "../".repeat(join(note.settings.attachments).split("/").filter(Boolean).length);
}
