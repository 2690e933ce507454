import type { Note } from "../options/note.ts";
import { pathsFor } from "../options/places.ts";
import { isBesideNote } from "../options/settings.ts";
import { basename, dirname, join, relative } from "../text/path.ts";
import type { Embed } from "./embed.ts";

/** Where a note's picture belongs, from the root. */
export function picturePath(name: string, note: Note): string {
  return join(
    isBesideNote(note.settings.attachments) ? dirname(note.path) : "",
    note.settings.attachments,
    name,
  );
}

/** The way from a note's pictures to its folder. Pictures that many folders share have none. */
export function pathBackToNote(note: Note): string | undefined {
  if (!isBesideNote(note.settings.attachments)) return undefined;
  return "../".repeat(join(note.settings.attachments).split("/").filter(Boolean).length);
}

/** The path that a new link gives for a picture, before any encoding. */
export function linkPath(picture: string, syntax: Embed["syntax"], note: Note): string {
  // Equal names are equal pictures, so a bare name can never resolve to a wrong one.
  // Obsidian resolves no path in an HTML tag.
  const vault = syntax === "html" ? undefined : note.settings.vault;
  const format = vault?.linkFormat ?? (syntax === "wiki" ? "shortest" : "relative");
  const path = format === "absolute" ? picture : relative(dirname(note.path), picture);
  const unwritable = syntax === "wiki" && /[#|^[\]]/.test(path);
  return format === "shortest" || unwritable ? basename(picture) : path;
}

/** The files that an embed may refer to. */
export function targetsOf({ path, syntax, standing }: Embed, note: Note): string[] {
  const belongs = picturePath(basename(path), note);
  const paths =
    syntax === "other" ? [] : pathsFor(path, note, syntax === "wiki" ? "wikilink" : "link");
  // Obsidian finds a file by the end of its path, and a site reads its markup by rules of its own.
  const isByName = note.settings.vault !== undefined || syntax === "wiki";
  const mayBeOurs = standing === "markup" || (isByName && `/${belongs}`.endsWith(`/${path}`));
  return mayBeOurs ? [...new Set([...paths, belongs])] : paths;
}
