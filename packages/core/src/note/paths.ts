import type { Note } from "../options/note.ts";
import { isBesideNote } from "../options/settings.ts";
import { basename, dirname, join, leavesRoot, relative } from "../text/path.ts";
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

/** The files that an embed may refer to. Obsidian also searches from the root and by name alone. */
export function targetsOf({ path, syntax, standing }: Embed, note: Note): string[] {
  const targets =
    syntax === "other" ? [] : [join(path.startsWith("/") ? "" : dirname(note.path), path)];
  // A site reads the path in its markup by rules of its own.
  if (standing === "markup") targets.push(picturePath(basename(path), note));
  else if (note.settings.vault ?? syntax === "wiki") {
    targets.push(join(path));
    const belongs = picturePath(basename(path), note);
    if (`/${belongs}`.endsWith(`/${path}`)) targets.push(belongs);
  }
  return [...new Set(targets)].filter((target) => !leavesRoot(target));
}
