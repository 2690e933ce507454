import { closeSync, lstatSync, openSync, readlinkSync, readSync, statSync } from "node:fs";
import { basename, sep } from "node:path";
import {
  codeOf,
  isInside,
  isMisnamed,
  isMissing,
  isTemporary,
  realPath,
  statOf,
} from "@dotpair/core/node";
import { isToolFolder, mayNamePictures, namesIn } from "@dotpair/core/paths";
import { filesIn } from "../select/folders.ts";

const chunk = Buffer.allocUnsafe(1024 * 1024);
/** Longer than a name in UTF-32, so that none is cut in two between chunks. */
const OVERLAP = 128;

/** Some file systems keep times only to two seconds. */
export const FILE_TIME_SLACK_MS = 2000;

/** Which pictures the files under a root name: ignored files, canvases and the trash too. */
export class Mentions {
  /** Only the files that name a picture are here. */
  readonly byFile = new Map<string, string[]>();
  /** While any file is unreadable, any picture may be in use. */
  readonly unreadable = new Set<string>();
  /** A watcher reports no change under the name of a link. Each has the version that we read. */
  private readonly links = new Map<string, string | undefined>();

  /** With `since`, only the files that have changed since that time are searched. */
  constructor(
    readonly root: string,
    private readonly since = 0,
  ) {
    this.search(root, new Set([realPath(root)]));
  }

  names(): Set<string> {
    return new Set([...this.byFile.values()].flat());
  }

  /** Looks at a file again, or forgets one that is gone. A walk knows already whether it is a link. */
  refresh(file: string, isLink?: boolean): void {
    this.unreadable.delete(file);
    if (isTemporary(basename(file))) return;
    try {
      isLink ??= lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink();
      // A link to a picture uses it, whatever the link is called.
      let names = isLink ? namesIn(readlinkSync(file)) : [];
      if (mayNamePictures(file.replaceAll(sep, "/"))) {
        const stats = isLink ? statOf(file) : statSync(file);
        if (stats?.isFile() && stats.ctimeMs >= this.since) names = names.concat(readNames(file));
        else if (isMisnamed(file)) this.unreadable.add(file);
      }
      if (names.length > 0) this.byFile.set(file, names);
      else this.byFile.delete(file);
    } catch (error) {
      this.noteFailure(file, error);
    }
  }

  refreshLinks(): void {
    const visited = new Set([realPath(this.root)]);
    for (const link of [...this.links.keys()]) this.follow(link, visited);
  }

  private search(folder: string, visited: Set<string>): void {
    const enters = (path: string): boolean => !isToolFolder(basename(path));
    for (const [file, entry] of filesIn(folder, enters, this.noteFailure.bind(this))) {
      if (!entry.isSymbolicLink()) this.refresh(file, false);
      else if (enters(file)) this.follow(file, visited);
    }
  }

  /** Viewers follow symbolic links, so the files behind a link are searched too. */
  private follow(link: string, visited: Set<string>): void {
    const real = realPath(link);
    const stats = statOf(real);
    if (!stats?.isDirectory()) {
      // A file that changed just now could change again, and keep its time.
      const isSettled = stats && stats.ctimeMs < Date.now() - FILE_TIME_SLACK_MS;
      const version = isSettled ? `${real} ${stats.ino} ${stats.ctimeMs}` : undefined;
      if (!version || version !== this.links.get(link) || this.unreadable.has(link))
        this.refresh(link);
      this.links.set(link, version);
    } else if (![...visited].some((folder) => isInside(folder, real))) {
      this.links.set(link, undefined);
      if (![...visited].some((folder) => isInside(real, folder)))
        this.search(link, visited.add(real));
    }
  }

  private noteFailure(path: string, error: unknown): void {
    if ((isMissing(error) && !isMisnamed(path)) || codeOf(error) === "ELOOP")
      this.byFile.delete(path);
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
