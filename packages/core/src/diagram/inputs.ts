import { isIconAttribute, type Graph, type Value } from "../dot/graph.ts";
import { tagValues } from "../dot/html.ts";
import type { Icon } from "../model/diagram.ts";
import { checkSize, LIMITS } from "../model/limits.ts";
import type { Store } from "../model/ports.ts";
import { messageOf, Refusal } from "../model/problem.ts";
import { isDotPath, pathsFor, type Note } from "../note/note.ts";
import { decode } from "../text/encoding.ts";
import { decodeEntities } from "../text/entities.ts";
import { dirname, join, leavesRoot } from "../text/path.ts";
import { isRemote } from "../text/url.ts";
import { readWikilink } from "../text/wikilink.ts";
import { unicodeOf } from "./charset.ts";

const SYNC_ADVICE = '. Obsidian Sync carries such files only with "Sync all other types" on';

const MIME_TYPES: Partial<Record<string, string>> = {
  png: "image/png",
  jpg: "image/jpeg",
  gif: "image/gif",
  webp: "image/webp",
  svg: "image/svg+xml",
};

/** Reads the files that one diagram names, and remembers where it looked. */
export class InputReader {
  /** Every path from the root that was tried. A change to any of these files may change the diagram. */
  readonly paths = new Set<string>();
  /** The path at which each file name in the fence was found. */
  readonly found = new Map<string, string>();
  private readonly includedFolders: string[] = [];

  constructor(
    private readonly store: Store,
    private readonly note: Note,
  ) {}

  /** Reads the file that `file=` names. Its folder is then searched for icons, too. */
  async include(name: string): Promise<{ path: string; text: string }> {
    const { path, bytes } = await this.read(name);
    checkSize(`"${name}"`, bytes.length, LIMITS.dotBytes);
    this.includedFolders.push(dirname(path));
    return { path, text: unicodeOf(decode(bytes)) };
  }

  /** `imagepath` is the graph's own list of folders, which is tried after the plain name. */
  async icons(references: Value[], imagepath = ""): Promise<Map<string, Icon>> {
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
    // The host's own search may be slow, so it comes last.
    for (const search of [() => [], () => this.store.otherPaths?.(name, this.note.path) ?? []]) {
      for (const path of search()) spellings.set(path, name);
      for (const [path, spelling] of spellings) {
        this.paths.add(path);
        const bytes = await this.store.read(path).catch((error: unknown) => {
          throw refuse(`cannot be read: ${messageOf(error)}`);
        });
        if (!bytes) continue;
        this.found.set(spelling, path);
        return { path, bytes };
      }
    }
    if (spellings.size === 0) throw refuse("is outside the root");
    const advice = this.note.settings.vault && isDotPath(name) ? SYNC_ADVICE : "";
    throw refuse(
      `is not found; looked, from the root, for ${[...spellings.keys()].join(" and ")}${advice}`,
    );
  }
}

/** The file names in the DOT. `html` is true for a name in an attribute of an `<IMG>` tag. */
export function iconReferences({ assignments }: Graph): Value[] {
  return assignments.flatMap(({ name, value }): Value | Value[] => {
    if (isIconAttribute(name)) return value.text ? { ...value, html: false } : [];
    const sources = tagValues(value, "src").filter(({ tag }) => tag === "img");
    return sources.map((source) => ({ ...source, text: decodeEntities(source.text) }));
  });
}

/** The bytes of a `data:` URL, or nothing if the name is not one. */
function bytesOfDataUrl(name: string, at: number): Uint8Array | undefined {
  const [head, type = ""] = /^data:([^,]*),/i.exec(name) ?? [];
  if (head === undefined) return undefined;
  try {
    // A percent sign that starts no escape is text, as in an SVG's "100%".
    const data = decodeURIComponent(name.slice(head.length).replace(/%(?![\da-f]{2})/gi, "%25"));
    if (!/;base64$/i.test(type)) return new TextEncoder().encode(data);
    return Uint8Array.from(atob(data), (unit) => unit.charCodeAt(0));
  } catch {
    throw new Refusal("input", `the data after "${head}" cannot be decoded`, at);
  }
}

async function readIcon(name: string, bytes: Uint8Array, at: number): Promise<Icon> {
  checkSize(`"${name}"`, bytes.length, LIMITS.inputBytes, at);
  // `imageMeta` throws for what it does not know.
  const reading = import("image-meta").then(({ imageMeta }) => imageMeta(bytes));
  const { type = "", width, height, orientation = 1 } = (await reading.catch(() => null)) ?? {};
  const mime = MIME_TYPES[type];
  if (!mime || !width || !height) {
    throw new Refusal("input", `"${name}" is not a PNG, JPEG, GIF, WebP or SVG with a size`, at);
  }
  if (type === "svg") {
    // Git may change an SVG's line ends on checkout, and that must not rename the picture.
    const { text, encoding } = decode(bytes);
    if (encoding === "utf-8") bytes = new TextEncoder().encode(text.replace(/\r\n?/g, "\n"));
  }
  const rotated = orientation > 4;
  return { bytes, mime, width: rotated ? height : width, height: rotated ? width : height };
}
