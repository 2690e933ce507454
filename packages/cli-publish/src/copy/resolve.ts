import type { NotesRoot } from "@dotpair/core";
import type { Link } from "@dotpair/core/markdown";
import { FileStore } from "@dotpair/core/node";
import { dirname, join, leavesRoot } from "@dotpair/core/text";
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
    const folders = written.startsWith("/") ? [""] : [dirname(from), ...(byName ? [""] : [])];
    for (const spelling of spellings) {
      const path = folders
        .map((folder) => join(folder, spelling))
        .find((candidate) => isFile(root, candidate));
      if (path !== undefined) return path;
    }
    if (!byName) return undefined;
    return spellings
      .flatMap((spelling) => this.files.of(root).matches(spelling, from))
      .find((path) => isFile(root, path));
  }
}

function isFile({ folder }: NotesRoot, path: string): boolean {
  try {
    return !leavesRoot(path) && new FileStore(folder).resolve(path) !== undefined;
  } catch {
    return false;
  }
}
