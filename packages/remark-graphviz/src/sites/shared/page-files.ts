// Which files a page was made from, and whether they have changed since.

import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Store } from "@dotpair/core";
import { FileStore, pathFrom, statOf } from "@dotpair/core/node";
import { leavesRoot, sha256 } from "@dotpair/core/text";
import type { Page } from "../../page.ts";

/** Content hashes by absolute path. The hash is empty for a file that could not be read. */
export type Digests = Record<string, string>;

function digest(bytes: Uint8Array | undefined): string {
  return bytes ? sha256(bytes).slice(0, 16) : "";
}

export function digestOf(file: string): string {
  try {
    return digest(statOf(file)?.isFile() ? readFileSync(file) : undefined);
  } catch {
    return "";
  }
}

export function digestsOf(files: string[]): Digests {
  return Object.fromEntries(files.map((file) => [file, digestOf(file)]));
}

/** Whether each file still has the content that it had when it was read. */
export function areCurrent(digests: Digests): boolean {
  return Object.entries(digests).every(([file, known]) => digestOf(file) === known);
}

/** The absolute paths at which a host would look for an image of this name in a note. */
export type OtherFiles = (name: string, note: string) => string[];

/**
 * The store for one page. It also finds files beside included notes and where the host does, which
 * may be above the note's root but not above the site. It adds each file to `digests` as it reads
 * it, since the file may change again before drawing ends.
 */
export function siteStore(
  { root, file, ports: { store } }: Page,
  host: { folder: string; otherFiles: OtherFiles },
  digests: Digests,
  included: string[],
): Store {
  return {
    get: (path) => store.get(path),
    put: (path, bytes) => store.put(path, bytes),
    otherPaths: (name) =>
      [...included.map((part) => join(dirname(part), name)), ...host.otherFiles(name, file)].map(
        (other) => pathFrom(root, other),
      ),
    async read(path) {
      const input = join(root, path);
      const bytes = await (leavesRoot(path)
        ? new FileStore(host.folder).read(pathFrom(host.folder, input))
        : store.read(path));
      digests[input] ??= digest(bytes);
      return bytes;
    },
  };
}
