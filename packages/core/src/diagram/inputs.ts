import type { Icon } from "../model/diagram.ts";
import type { Store } from "../model/ports.ts";
import { messageOf, Refusal } from "../model/problem.ts";
import { isDotPath, pathsFor, type Note } from "../note/note.ts";
import { dirname, join, leavesRoot } from "../text/path.ts";
import { isRemote } from "../text/url.ts";
import { readWikilink } from "../text/wikilink.ts";
import { bytesOfDataUrl, readIcon, type IconReference } from "./icons.ts";

const SYNC_ADVICE = '. Obsidian Sync carries such files only with "Sync all other types" on';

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
  private readonly includedFolders: string[] = [];

  constructor(
    private readonly store: Store,
    private readonly note: Note,
  ) {}

  /** Reads the file that `file=` names. Its folder is then searched for icons, too. */
  async include(name: string): Promise<{ path: string; bytes: Uint8Array }> {
    const file = await this.read(name);
    this.includedFolders.push(dirname(file.path));
    return file;
  }

  /** `imagepath` is the graph's own list of folders, which is tried after the plain name. */
  async icons(references: IconReference[], imagepath = ""): Promise<Map<string, Icon>> {
    const imageFolders = imagepath.split(/[:;]/).filter(Boolean);
    const prefixes = ["", ...imageFolders.map((folder) => `${folder}/`)];
    const icons = new Map<string, Icon>();
    for (const { text: name, start } of references) {
      if (icons.has(name)) continue;
      const bytes = bytesOfDataUrl(name, start) ?? (await this.read(name, start, prefixes)).bytes;
      icons.set(name, await readIcon(name, bytes, start));
    }
    return icons;
  }

  /** Turns an absolute path of this system into one from the root, if it is inside the root. */
  private fromRoot(name: string): string | undefined {
    const [path, root] = [name, this.note.settings.folder].map((one) => one?.replaceAll("\\", "/"));
    if (!root || !/^(?:[a-z]:)?\//i.test(root) || !path?.startsWith(`${root}/`)) return undefined;
    const inside = join(path.slice(root.length));
    return leavesRoot(inside) ? undefined : inside;
  }

  private async read(
    written: string,
    at?: number,
    prefixes = [""],
  ): Promise<{ path: string; bytes: Uint8Array }> {
    const name = readWikilink(written)?.path ?? written;
    const refuse = (why: string): Refusal => new Refusal("input", `"${name}" ${why}`, at);
    const spellings = new Map<string, string>();
    const inRoot = this.fromRoot(name);
    const hasDrive = /^[a-z]:[\\/]/i.test(name);
    if (hasDrive && inRoot === undefined) throw refuse("is outside the root; use a relative path");
    if (!hasDrive && isRemote(name)) throw refuse("is a URL; only files inside the root are read");
    for (const prefix of hasDrive ? [] : prefixes) {
      const spelling = (prefix + name).replaceAll("\\", "/");
      for (const path of pathsFor(spelling, this.note, "input", this.includedFolders))
        if (!spellings.has(path)) spellings.set(path, spelling);
    }
    if (inRoot !== undefined && !spellings.has(inRoot)) spellings.set(inRoot, name);
    const firstOf = async (): Promise<{ path: string; bytes: Uint8Array } | undefined> => {
      for (const [path, spelling] of spellings) {
        this.paths.add(path);
        const bytes = await this.store.read(path).catch((error: unknown) => {
          throw refuse(`cannot be read: ${messageOf(error)}`);
        });
        if (!bytes) continue;
        this.found.set(spelling, path);
        return { path, bytes };
      }
      return undefined;
    };
    const usual = await firstOf();
    if (usual) return usual;

    // The host's own search may be slow, so it comes last.
    for (const path of this.store.otherPaths?.(name, this.note.path) ?? [])
      spellings.set(path, name);
    if (spellings.size === 0) throw refuse("is outside the root");
    const other = await firstOf();
    if (other) return other;
    const advice = this.note.settings.vault && isDotPath(name) ? SYNC_ADVICE : "";
    throw refuse(
      `is not found; looked, from the root, for ${[...spellings.keys()].join(" and ")}${advice}`,
    );
  }
}
