import type { NotesRoot } from "@dotpair/core";
import type { Link } from "@dotpair/core/markdown";
import { FileStore, pathFrom } from "@dotpair/core/node";
import { basename, cached, dirname, join, leavesRoot } from "@dotpair/core/text";
import { walkFolder } from "../notes/folders.ts";
import type { NoteFile } from "../notes/selection.ts";

/** Like Obsidian, we ignore letter case and the encoding of accents when we compare names. */
function folded(path: string): string {
  return path.normalize().toLowerCase();
}

/** Finds the file that a link leads to, as a note app would, but never outside the root. */
export class LinkResolver {
  private readonly indexes = new Map<NotesRoot, Map<string, string[]>>();

  /** The search by name skips the folder `output`, because it holds our own copies. */
  constructor(private readonly output?: string) {}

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
    const matches = spellings.flatMap((spelling) =>
      (this.indexOf(root).get(folded(basename(spelling))) ?? []).filter((path) =>
        `/${folded(path)}`.endsWith(`/${folded(join(spelling))}`),
      ),
    );
    const isNear = (path: string): number => Number(path.startsWith(`${dirname(from)}/`));
    return matches
      .sort((a, b) => isNear(b) - isNear(a) || a.length - b.length)
      .find((path) => isFile(root, path));
  }

  private indexOf(root: NotesRoot): Map<string, string[]> {
    return cached(this.indexes, root, () => {
      const index = new Map<string, string[]>();
      walkFolder(root.folder, {
        enter: (folder, { name }) =>
          !name.startsWith(".") && name !== "node_modules" && folder !== this.output,
        file: (file, { name }) =>
          cached(index, folded(name), () => []).push(pathFrom(root.folder, file)),
        unreadable: () => undefined,
      });
      return index;
    });
  }
}

function isFile({ folder }: NotesRoot, path: string): boolean {
  try {
    return !leavesRoot(path) && new FileStore(folder).resolve(path) !== undefined;
  } catch {
    return false;
  }
}
