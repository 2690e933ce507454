import { pathsFor, type NotesRoot } from "@dotpair/core";
import type { Link } from "@dotpair/core/markdown";
import { FileStore } from "@dotpair/core/node";
import type { FileIndexes } from "../notes/file-index.ts";
import type { NoteFile } from "../notes/selection.ts";

/** Finds the file that a link leads to, as a note app would, but never outside the root. */
export class LinkResolver {
  constructor(private readonly files: FileIndexes) {}

  /** Returns the file's path relative to the note's root, or undefined if it is not found. */
  resolve(
    { path: written, syntax }: Pick<Link, "path" | "syntax">,
    { path: from, root }: NoteFile,
  ): string | undefined {
    const byName = syntax === "wiki" || root.settings.vault !== undefined;
    const spellings = byName ? [written, `${written}.md`] : [written];
    const note = { path: from, settings: root.settings };
    const found = spellings
      .flatMap((spelling) => pathsFor(spelling, note, syntax === "wiki" ? "wikilink" : "link"))
      .find((path) => isFile(root, path));
    if (found !== undefined || !byName) return found;
    return spellings
      .flatMap((spelling) => this.files.of(root).matches(spelling, from))
      .find((path) => isFile(root, path));
  }
}

function isFile({ folder }: NotesRoot, path: string): boolean {
  try {
    return new FileStore(folder).resolve(path) !== undefined;
  } catch {
    return false;
  }
}
