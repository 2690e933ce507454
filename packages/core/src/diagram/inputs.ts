import type { Icon } from "../model/diagram.ts";
import type { Store } from "../model/ports.ts";
import { messageOf, Refusal } from "../model/problem.ts";
import { dirname, join, leavesRoot } from "../text/path.ts";
import { isRemote } from "../text/url.ts";
import { readIcon, type IconReference } from "./icons.ts";

/** The files that a diagram reads, by their paths from the root. */
export interface Inputs {
  /** Every path that was tried. A change to any of these files may change the diagram. */
  readonly paths: ReadonlySet<string>;
  /** The path at which each file name in the fence was found. */
  readonly found: ReadonlyMap<string, string>;
}

/** Reads the files that one diagram names, and remembers where it looked. */
export class InputReader implements Inputs {
  readonly paths = new Set<string>();
  readonly found = new Map<string, string>();
  private folders: string[];

  constructor(
    private readonly store: Store,
    notePath: string,
  ) {
    this.folders = [dirname(notePath), ""];
  }

  /** Reads the file that `file=` names. Its folder is then searched for icons, too. */
  async include(name: string): Promise<{ path: string; bytes: Uint8Array }> {
    const file = await this.read(name);
    this.folders = [...this.folders, dirname(file.path)];
    return file;
  }

  /** `imagepath` is the graph's own list of folders, which is tried after the plain name. */
  async icons(references: IconReference[], imagepath = ""): Promise<Map<string, Icon>> {
    const imageFolders = imagepath.split(/[:;]/).filter(Boolean);
    const prefixes = ["", ...imageFolders.map((folder) => `${folder}/`)];
    const icons = new Map<string, Icon>();
    for (const { text: name, start } of references) {
      if (icons.has(name)) continue;
      const { bytes } = await this.read(name, start, prefixes);
      icons.set(name, await readIcon(name, bytes, start));
    }
    return icons;
  }

  private async read(
    name: string,
    at?: number,
    prefixes = [""],
  ): Promise<{ path: string; bytes: Uint8Array }> {
    const refuse = (why: string): Refusal => new Refusal("input", `"${name}" ${why}`, at);
    if (/^[a-z]:[\\/]/i.test(name)) throw refuse("is outside the root; use a relative path");
    if (isRemote(name)) throw refuse("is a URL; only files inside the root are read");
    const spellings = new Map<string, string>();
    for (const spelling of prefixes.map((prefix) => (prefix + name).replaceAll("\\", "/"))) {
      for (const folder of spelling.startsWith("/") ? [""] : this.folders) {
        const path = join(folder, spelling);
        if (!leavesRoot(path) && !spellings.has(path)) spellings.set(path, spelling);
      }
    }
    if (spellings.size === 0) throw refuse("is outside the root");
    for (const [path, spelling] of spellings) {
      this.paths.add(path);
      const bytes = await this.store.read(path).catch((error: unknown) => {
        throw refuse(`cannot be read: ${messageOf(error)}`);
      });
      if (!bytes) continue;
      this.found.set(spelling, path);
      return { path, bytes };
    }
    throw refuse(`is not found; looked, from the root, for ${[...spellings.keys()].join(" and ")}`);
  }
}
