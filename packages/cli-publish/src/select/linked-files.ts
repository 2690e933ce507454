import type { Store } from "@dotpair/core";
import type { Link } from "@dotpair/core/markdown";
import { FileStore, pathFrom } from "@dotpair/core/node";
import type { NotesRoot } from "@dotpair/core/options";
import { pathsFor } from "@dotpair/core/paths";
import { cached, FileIndex, orUndefined } from "@dotpair/core/text";
import { filesIn, isHiddenFolder, isOutput } from "./folders.ts";
import type { NoteFile } from "./selection.ts";

/** Finds the files that notes name, as a note app would. Make a new one to see changes. */
export class LinkedFiles {
  /** A root's files are listed when one is first looked for by its name alone. */
  private readonly indexes = new Map<string, FileIndex>();

  /** The folder `output` is skipped, because it holds our own copies. */
  constructor(private readonly output?: string) {}

  /** In a vault, a diagram's files are also found by their names alone. */
  storeFor({ folder, settings }: NotesRoot, pictureFolder?: string): FileStore {
    const byName: Store["otherPaths"] = (name, from) => this.indexOf(folder).matches(name, from);
    return new FileStore(folder, pictureFolder, settings.vault && byName);
  }

  /** The file that a link leads to, by its path from the note's root. It is never outside the root. */
  resolve({ path, syntax }: Link, note: NoteFile): string | undefined {
    const store = new FileStore(note.root.folder);
    const isFile = (one: string): boolean => orUndefined(() => store.resolve(one)) !== undefined;
    const byName = syntax === "wiki" || note.settings.vault !== undefined;
    const spellings = byName ? [path, `${path}.md`] : [path];
    const kind = syntax === "wiki" ? "wikilink" : "link";
    const found = spellings.flatMap((one) => pathsFor(one, note, kind)).find(isFile);
    if (found !== undefined || !byName) return found;
    const index = this.indexOf(note.root.folder);
    return spellings.flatMap((one) => index.matches(one, note.path)).find(isFile);
  }

  private indexOf(root: string): FileIndex {
    return cached(this.indexes, root, () => {
      const files = filesIn(root, (one) => !isHiddenFolder(one) && !isOutput(one, this.output));
      return new FileIndex(Array.from(files, ([file]) => pathFrom(root, file)));
    });
  }
}
