import type { Fence } from "../embed/fences.ts";
import { pathsFor, type Note } from "../note/note.ts";
import type { Edit } from "../text/edit.ts";
import { basename, dirname, join, relative } from "../text/path.ts";
import { decodePath, encodePath, isRemote } from "../text/url.ts";
import { FileIndex, readWikilink } from "../text/wikilink.ts";
import { fenceParts } from "./fence-parts.ts";
import { referencesIn, type Reference } from "./references.ts";

/** Files of a vault that have been renamed or moved, and the edits that let fences follow them. */
export class Renames {
  private readonly oldPaths: Map<string, string>;
  private readonly before: FileIndex;
  private readonly after: FileIndex;

  /** `newPaths` maps old paths to new ones. `files` lists the whole vault as it is now. */
  constructor(
    private readonly newPaths: Map<string, string>,
    files: string[],
  ) {
    this.oldPaths = new Map(Array.from(newPaths, ([from, to]) => [to, from]));
    this.before = new FileIndex(files.map((path) => this.oldPaths.get(path) ?? path));
    this.after = new FileIndex(files);
  }

  leftItsFolder(path: string): boolean {
    return dirname(this.oldPaths.get(path) ?? path) !== dirname(path);
  }

  /** A value changes only if it would otherwise lead to another file, or to none. */
  editsFor(fence: Fence, text: string, note: Note): Edit[] {
    const parts = fenceParts(text.slice(fence.start, fence.end), fence);
    return referencesIn(parts, note.settings).flatMap((reference) => {
      const value = this.followed(reference, note);
      const [start, end] = [fence.start + reference.start, fence.start + reference.end];
      return value === undefined ? [] : { start, end, text: reference.write(value) };
    });
  }

  private followed({ kind, value }: Reference, note: Note): string | undefined {
    const wiki = readWikilink(value);
    if (!wiki && isRemote(value)) return undefined;
    const isUrl = kind === "link" && !wiki;
    const written = wiki?.path ?? (isUrl ? value.replace(/#.*/s, "") : value);
    const name = isUrl ? decodePath(written) : written;
    const noteBefore = { ...note, path: this.oldPaths.get(note.path) ?? note.path };
    const old = name && find(name, kind, noteBefore, this.before);
    if (!old) return undefined;

    const target = this.newPaths.get(old) ?? old;
    const leadsThere = (link: string): boolean => find(link, kind, note, this.after) === target;
    if (leadsThere(name)) return undefined;
    const link = spellings(target, name, old, noteBefore.path, note.path).find(leadsThere);
    if (link === undefined || (wiki && /[#|[\]]/.test(link))) return undefined;
    const text = isUrl && (written !== name || !name.includes(" ")) ? encodePath(link) : link;
    const at = value.indexOf(written, wiki ? value.indexOf("[[") : 0);
    return value.slice(0, at) + text + value.slice(at + written.length);
  }
}

/** The file that a name leads to. The order is that in which a diagram's inputs are read. */
function find(
  name: string,
  kind: Reference["kind"],
  note: Note,
  files: FileIndex,
): string | undefined {
  const names = kind === "link" ? [name, `${name}.md`] : [name.replaceAll("\\", "/")];
  return (
    names.flatMap((one) => pathsFor(one, note, "input")).find((path) => files.has(path)) ??
    names.flatMap((one) => files.matches(one, note.path))[0]
  );
}

/** The ways to name `target`, starting with the way in which `name` named `old`. */
function spellings(
  target: string,
  name: string,
  old: string,
  oldNote: string,
  note: string,
): string[] {
  const lacksEnding = /\.md$/i.test(old) && !/\.md$/i.test(name);
  const path = lacksEnding ? target.replace(/\.md$/i, "") : target;
  const fromNote = relative(dirname(note), path);
  const wasRelative = old.startsWith(join(dirname(oldNote), name)) && dirname(oldNote) !== "";
  let first = path;
  if (name.startsWith("/")) first = `/${path}`;
  else if (!name.includes("/")) first = basename(path);
  else if (name.startsWith("./") && !fromNote.startsWith("../")) first = `./${fromNote}`;
  else if (wasRelative || name.startsWith(".")) first = fromNote;
  return [first, path, fromNote, `/${target}`];
}
