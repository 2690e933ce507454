import { groupBy } from "../model/collections.ts";
import type { Span } from "./edit.ts";
import { basename, dirname, join } from "./path.ts";

/** `[[path#part|alias]]`. The part and the alias keep their first sign, and may be empty. */
interface Wikilink extends Span {
  isEmbed: boolean;
  path: string;
  /** Where the path is written, without the spaces around it. */
  target: Span;
  part: string;
  alias: string;
}

const WIKILINK =
  /(!?)\[\[([^[\]|#\r\n]*)(#[^[\]|\r\n]*)?(\|(?:[^[\]\r\n]|\[(?!\[)|\](?!\]))*)?\]\]/g;

export function* wikilinksIn(text: string): Generator<Wikilink, undefined> {
  for (const match of text.matchAll(WIKILINK)) {
    const { 0: whole, 1: bang = "", 2: written = "", 3: part = "", 4: alias = "", index } = match;
    const path = written.trim();
    const from = index + bang.length + 2 + written.search(/\S|$/);
    const target = { start: from, end: from + path.length };
    const end = index + whole.length;
    yield { start: index, end, isEmbed: bang !== "", path, target, part, alias };
  }
}

/** The file and the part of a text that is one wikilink. */
export function readWikilink(text: string): { path: string; part: string } | undefined {
  const [link] = wikilinksIn(text.trim());
  const isWhole = link?.start === 0 && link.end === text.trim().length;
  return isWhole ? { path: link.path, part: link.part.trim() } : undefined;
}

/** Like Obsidian, we ignore letter case and the encoding of accents when we compare names. */
function foldedName(path: string): string {
  return path.normalize().toLowerCase();
}

/** A vault's files, to be found by the end of their paths as Obsidian finds them. */
export class FileIndex {
  private readonly byName: Map<string, string[]>;

  constructor(paths: Iterable<string>) {
    this.byName = groupBy([...paths], (path) => foldedName(basename(path)));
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
