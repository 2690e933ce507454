import type { Store } from "../ports.ts";
import { messageOf, Refusal } from "../problem.ts";
import { dirname, join, leavesRoot } from "../text/path.ts";
import { isRemote } from "../text/url.ts";
import { readIcon, type Icon, type IconReference } from "./images.ts";

/** Reads the files that one diagram pulls in, and remembers where it looked. */
export class InputReader {
  /** Every path whose change, or arrival, would change the diagram. */
  readonly paths = new Set<string>();
  /** The path that each name led to. */
  readonly found = new Map<string, string>();
  private folders: string[];

  constructor(
    private readonly store: Store,
    notePath: string,
  ) {
    this.folders = [dirname(notePath), ""];
  }

  /** Reads a `file=`. Its images are then looked for beside it, too. */
  async include(name: string): Promise<{ path: string; bytes: Uint8Array }> {
    const file = await this.read(name);
    this.folders = [...this.folders, dirname(file.path)];
    return file;
  }

  /** `imagepath` is the graph's own list of folders, which is tried after the plain name. */
  async images(references: IconReference[], imagepath = ""): Promise<Map<string, Icon>> {
    const prefixes = [
      "",
      ...imagepath
        .split(/[:;]/)
        .filter(Boolean)
        .map((folder) => `${folder}/`),
    ];
    const images = new Map<string, Icon>();
    for (const { text: name, start } of references) {
      if (images.has(name)) continue;
      const { bytes } = await this.read(name, start, prefixes);
      images.set(name, await readIcon(name, bytes, start));
    }
    return images;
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
