import { cached } from "../model/collections.ts";
import { basename, dirname, join } from "./path.ts";

/** The file in `[[file#part|alias]]` or `![[file|300]]`, and the part with its `#`. */
export function readWikilink(text: string): { path: string; part: string } | undefined {
  const [, path, part = ""] = /^\s*!?\[\[([^|#]*?)(#[^|]*?)?(?:\|.*)?\]\]\s*$/s.exec(text) ?? [];
  return path === undefined ? undefined : { path: path.trim(), part: part.trim() };
}

/** Like Obsidian, we ignore letter case and the encoding of accents when we compare names. */
function foldedName(path: string): string {
  return path.normalize().toLowerCase();
}

/** A vault's files, to be found by the end of their paths as Obsidian finds them. */
export class FileIndex {
  private readonly byName = new Map<string, string[]>();

  constructor(paths: Iterable<string>) {
    for (const path of paths) {
      cached(this.byName, foldedName(basename(path)), () => []).push(path);
    }
  }

  has(path: string): boolean {
    return this.byName.get(foldedName(basename(path)))?.includes(path) ?? false;
  }

  /** The best come first: those in or below the note's folder, and then the shortest. */
  matches(link: string, notePath: string): string[] {
    const end = `/${foldedName(join(link))}`;
    const isNear = (path: string): number => Number(path.startsWith(`${dirname(notePath)}/`));
    return (this.byName.get(foldedName(basename(link))) ?? [])
      .filter((path) => `/${foldedName(path)}`.endsWith(end))
      .sort((a, b) => isNear(b) - isNear(a) || a.length - b.length || (a < b ? -1 : 1));
  }
}
