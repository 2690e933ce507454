import { readFenceOptions } from "../diagram/fence-options.ts";
import { isIconAttribute, isLinkAttribute, type Value } from "../dot/graph.ts";
import { tagValues } from "../dot/html.ts";
import { lex, type Token } from "../dot/lex.ts";
import { quote } from "../dot/write.ts";
import type { Fence } from "../embed/fences.ts";
import { orUndefined } from "../model/calls.ts";
import { pathsFor, type Note } from "../note/note.ts";
import type { Settings } from "../options/settings.ts";
import type { Edit, Span } from "../text/edit.ts";
import { decodeEntities, escapeXml } from "../text/entities.ts";
import { LINE_END } from "../text/lines.ts";
import { basename, dirname, join, relative } from "../text/path.ts";
import { decodePath, encodePath, isRemote } from "../text/url.ts";
import { FileIndex, readWikilink } from "../text/wikilink.ts";
import { fenceParts, type FenceParts } from "./fence-parts.ts";

/** A place where a fence names a file of its vault. Its span is the whole value as written. */
interface Reference extends Span {
  /** A link is a URL, and may leave out ".md". An input is read to draw the picture. */
  kind: "link" | "input";
  value: string;
  /** Writes another value in the same form. */
  write: (value: string) => string;
}

/** A cheap first check, so that most notes need not be parsed. */
export function mayHoldReferences(text: string): boolean {
  return /(?:URL|href|image|src|file)["']?\s*[=:]|\{graphviz\}/i.test(text);
}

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

function referencesIn(parts: FenceParts, settings: Settings): Reference[] {
  const { info, body, padded, bodyStart } = parts;
  const read = orUndefined(() => readFenceOptions(info.trim(), body.split(LINE_END), settings));
  if (!read || read.options.render === false) return [];
  // The padding makes the tokens' offsets those in the fence.
  const tokens = lex(" ".repeat(bodyStart) + padded);
  const inDot = tokens.flatMap((token, index) =>
    tokens[index - 1]?.kind === "=" && tokens[index + 1]?.kind !== "+"
      ? inValue(tokens[index - 2]?.text ?? "", token)
      : [],
  );
  return [...(read.options.file ? fileOption(parts, read.options.file) : []), ...inDot];
}

function inValue(attribute: string, { kind, text, start, end }: Token): Reference[] {
  if (kind === "html") {
    const label = { text, html: true, start, end };
    return [...inTags(label, "href", "link"), ...inTags(label, "src", "input")];
  }
  const isLink = isLinkAttribute(attribute);
  if (!["string", "name"].includes(kind) || !(isLink || isIconAttribute(attribute))) return [];
  return [{ start, end, kind: isLink ? "link" : "input", value: text, write: quote }];
}

function inTags(label: Value, attribute: string, kind: Reference["kind"]): Reference[] {
  const write = (value: string): string => escapeXml(value).replaceAll("'", "&#39;");
  return tagValues(label, attribute).map(({ start, end, text }) => {
    return { start, end, kind, value: decodeEntities(text), write };
  });
}

/** Finds where `file` is written. An option line wins over the opening line. */
function fileOption(
  { info, infoStart, padded, bodyStart }: FenceParts,
  value: string,
): Reference[] {
  const inLine = Array.from(
    padded.matchAll(/^([ \t]*(?:\/\/ ?\|[ \t]*|:)?file[ \t]*[:=][ \t]*)(.*\S)/gm),
  ).at(-1);
  const inInfo = Array.from(
    info.matchAll(
      /(\bfile"?\s*[=:]\s*)("(?:\\.|[^"\\])*"|'[^']*'|[^\s,;}]+)|(^\s*\{graphviz\}\s*)([^=]+\.\w+)/gi,
    ),
  ).at(-1);
  const found = inLine ?? inInfo;
  if (!found) return [];
  const [lead = "", written = ""] = found[1] ? found.slice(1) : found.slice(3);
  const start = (inLine ? bodyStart : infoStart) + found.index + lead.length;

  const write = (name: string): string => {
    const mark = /^["']/.exec(written)?.[0];
    const isPlain = inLine ? !/^["'\s]/.test(name) : Boolean(found[3]) || !/[\s,;}"']/.test(name);
    let text = `"${name.replace(/["\\]/g, "\\$&")}"`;
    if (mark === "'" && !name.includes("'")) text = `'${name}'`;
    else if (!mark && isPlain) text = name;
    // A backtick in the opening line would end the fence.
    return inLine ? text : text.replaceAll("`", "&#96;");
  };
  return [{ start, end: start + written.length, kind: "input", value, write }];
}
