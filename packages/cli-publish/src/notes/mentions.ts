import { closeSync, lstatSync, openSync, readlinkSync, readSync } from "node:fs";
import { basename, sep } from "node:path";
import { isToolFolder, mayNamePictures, namesIn } from "@dotpair/core";
import {
  codeOf,
  isFolder,
  isInside,
  isMisnamed,
  isMissing,
  isTemporary,
  realPath,
  statOf,
} from "@dotpair/core/node";
import { walkFolder } from "./folders.ts";

const chunk = Buffer.allocUnsafe(1024 * 1024);
/** Longer than a name in UTF-32, so that none is cut in two between chunks. */
const OVERLAP = 128;

/** Which pictures the files under a root name: ignored files, canvases and the trash too. */
export class Mentions {
  private readonly byFile = new Map<string, Set<string>>();
  private readonly counts = new Map<string, number>();
  /** While any file is unreadable, any picture may be in use. */
  readonly unreadable = new Set<string>();
  /** A watcher reports no change under the name of a link. */
  private readonly links = new Set<string>();

  /** With `since`, only the files that have changed since that time are searched. */
  constructor(
    readonly root: string,
    private readonly since = 0,
  ) {
    this.search(root, new Set([realPath(root)]));
  }

  has(name: string): boolean {
    return this.counts.has(name);
  }

  filesNaming(name: string): string[] {
    return [...this.byFile].flatMap(([file, names]) => (names.has(name) ? file : []));
  }

  /** Looks at a file again, or forgets one that is gone. */
  refresh(file: string): void {
    this.unreadable.delete(file);
    if (isTemporary(basename(file))) return;
    try {
      const isLink = lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink();
      // A link to a picture uses it, whatever the link is called.
      const linked = isLink ? namesIn(readlinkSync(file)) : [];
      const isSearched = mayNamePictures(file.replaceAll(sep, "/"));
      const stats = isSearched ? statOf(file) : undefined;
      if (isSearched && isMisnamed(file)) this.unreadable.add(file);
      const written = stats?.isFile() && stats.ctimeMs >= this.since ? readNames(file) : [];
      this.set(file, [...linked, ...written]);
    } catch (error) {
      this.noteFailure(file, error);
    }
  }

  refreshLinks(): void {
    const visited = new Set([realPath(this.root)]);
    for (const link of [...this.links]) this.follow(link, visited);
  }

  /** Records that a file holds these names, whatever is on disk. */
  set(file: string, names: string[]): void {
    for (const name of this.byFile.get(file) ?? []) this.count(name, -1);
    const distinct = new Set(names);
    for (const name of distinct) this.count(name, 1);
    if (distinct.size > 0) this.byFile.set(file, distinct);
    else this.byFile.delete(file);
  }

  private count(name: string, change: number): void {
    const count = (this.counts.get(name) ?? 0) + change;
    if (count > 0) this.counts.set(name, count);
    else this.counts.delete(name);
  }

  private search(folder: string, visited: Set<string>): void {
    walkFolder(folder, {
      enter: (_, { name }) => !isToolFolder(name),
      file: (file, entry) => {
        if (entry.isSymbolicLink()) {
          if (!isToolFolder(entry.name)) this.follow(file, visited);
        } else if (mayNamePictures(file.replaceAll(sep, "/"))) this.refresh(file);
      },
      unreadable: (path, error) => {
        this.noteFailure(path, error);
      },
    });
  }

  /** Viewers follow symbolic links, so the files behind a link are searched too. */
  private follow(link: string, visited: Set<string>): void {
    const real = realPath(link);
    if (!isFolder(real)) this.refresh(link);
    if (isFolder(real) && [...visited].some((folder) => isInside(folder, real))) return;
    this.links.add(link);
    if (isFolder(real) && ![...visited].some((folder) => isInside(real, folder)))
      this.search(link, visited.add(real));
  }

  private noteFailure(path: string, error: unknown): void {
    if ((isMissing(error) && !isMisnamed(path)) || codeOf(error) === "ELOOP") this.set(path, []);
    else this.unreadable.add(path);
  }
}

function readNames(file: string): string[] {
  const descriptor = openSync(file, "r");
  try {
    let names: string[] = [];
    for (let position = 0; ; position += chunk.length - OVERLAP) {
      const length = readSync(descriptor, chunk, 0, chunk.length, position);
      // Every name has a hyphen, and looking for one costs far less than decoding.
      const bytes = chunk.subarray(0, length);
      if (bytes.includes("-")) names = names.concat(namesIn(bytes.toString("latin1")));
      if (length < chunk.length) return names;
    }
  } finally {
    closeSync(descriptor);
  }
}
