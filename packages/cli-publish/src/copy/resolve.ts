import type { NotesRoot } from "@dotpair/core";
import type { Link } from "@dotpair/core/markdown";
import { FileStore, pathFrom } from "@dotpair/core/node";
import { basename, cached, dirname, join, leavesRoot } from "@dotpair/core/text";
import { walkFolder } from "../notes/folders.ts";
import type { NoteFile } from "../notes/selection.ts";

/** Names are compared as Obsidian does: in any letter case, however accents are encoded. */
function folded(path: string): string {
  return path.normalize().toLowerCase();
}

/** Finds the files that links mean, as the notes' viewers do. Never one outside the root. */
export class LinkResolver {
  private readonly indexes = new Map<NotesRoot, Map<string, string[]>>();

  /** `output` is a folder that we write to, whose copies must not be taken for the files. */
  constructor(private readonly output?: string) {}

  /** The file's path from the note's root, or nothing. */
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
