// What to tell the user about an import. Joplin's importers make some changes, even in fences, that
// we cannot prevent.

import { dirname, join } from "node:path";
import { statOf } from "@dotpair/core/node";
import { decodePath } from "@dotpair/core/text";
import { bodyOf, type PreparedNote } from "../publication.ts";
import { hasUnimportableTag } from "./layout.ts";

/** Quotes a word for the user's shell, if it needs quotes. */
export function quoted(word: string): string {
  if (process.platform === "win32") return /^[\w./:\\-]+$/.test(word) ? word : `"${word}"`;
  return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`;
}

/** The note's own text, without the destinations that we write. */
function ownText(note: PreparedNote): string {
  return bodyOf(note, () => "");
}

/** `copy` is where the note's file is in the import folder. */
export function folderHazards(note: PreparedNote, copy: string): string[] {
  const text = ownText(note);
  const attributes = text.matchAll(/(?:src|href)=["']([^"']+)["']/gi);
  const paths = Array.from(attributes, ([, path = ""]) => path);
  const reached = /<(?:img|a)/i.test(text)
    ? paths.filter((path) => {
        const plain = decodePath(path.replace(/#[^#]*$/, "")).replaceAll("\\", "/");
        return statOf(join(dirname(copy), plain))?.isFile();
      })
    : [];
  return [
    ...[...new Set(reached)].map(
      (path) =>
        `may attach the file that "${path}" reaches from the import folder, and rewrite that path`,
    ),
    ...(/^<a\b.*\/>$/m.test(text) ? ["will rewrite a line of the form <a …/> as <a …></a>"] : []),
    ...(hasUnimportableTag(note)
      ? ['cannot follow an <a> into a folder with "#" in its name']
      : []),
  ].map((hazard) => `Joplin's Markdown importer ${hazard}; --jex and --api avoid that`);
}

/** The JEX importer replaces each id that a note links to, wherever the id occurs in the text. */
export function archiveHazards(note: PreparedNote): string[] {
  const own = ownText(note);
  const links = bodyOf(note).matchAll(
    /(?:\]\(|(?:src|href)=["'])(?::\/|joplin:\/\/)([a-z\d]{32})/gi,
  );
  return [...new Set(Array.from(links, ([, id = ""]) => id))]
    .filter((id) => own.includes(id))
    .map((id) => `Joplin's JEX importer will replace the id ${id} in this note; --api avoids that`);
}
