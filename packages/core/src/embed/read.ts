// Reads an image of one of our pictures from its text, in each syntax that we know.

import { isPictureName } from "../diagram/name.ts";
import { pathsFor, picturePath, type Note } from "../note/note.ts";
import { codeSpanEnd } from "../note/prose.ts";
import type { Span } from "../text/edit.ts";
import { decodeEntities, unescapeText } from "../text/entities.ts";
import { basename } from "../text/path.ts";
import { decodePath } from "../text/url.ts";
import { wikilinksIn } from "../text/wikilink.ts";

export interface Excerpt extends Span {
  text: string;
}

/** An image of one of our pictures, and where its parts are written. */
export interface Embed extends Excerpt {
  /** Of `other` markup, such as a template's, we know only the picture's name. */
  syntax: "markdown" | "wiki" | "html" | "other";
  /**
   * - `alone`: it has its line to itself.
   * - `markup`: the same, in a figure or other markup in which only its name is ours to change.
   * - `text`: it is part of a sentence, a table or a heading, and never ours to change.
   */
  standing: "alone" | "markup" | "text";
  /** The picture's path as the link gives it, decoded. */
  path: string;
  /** The path as written, without brackets or a `#fragment`. */
  target: Excerpt;
  /** In a wikilink it includes the `|`. A missing alt, size or title is an empty excerpt. */
  alt: Excerpt;
  /** Obsidian's `|300` or `|300x200`. */
  size: Excerpt;
  /** The title includes its quotes and the space before them. */
  title: Excerpt;
  /** The link that a person has put around it, and the path in that link if it is this picture's. */
  link?: (Span & { target: Excerpt | undefined }) | undefined;
  /** The other paths in its markup that end in this picture's name, as in `srcset`. */
  otherNames: Excerpt[];
}

const MAX_EMBED_LENGTH = 20_000;
const SIZE = /\|\s*\d+(?:x\d+)?\s*$/;
const RESOURCE =
  /^(\(\s*)(?:<([^<>\r\n]*)>|((?:\\.|[^\s()\\]|\([^\s()]*\))+))(\s+(?:"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|\((?:\\[^]|[^()\\])*\)))?\s*\)/;

const IMG_TAG = /^(<img\s(?:[^<>]*?\s)?src\s*=\s*["']?)([^"'<>\s#?]+)[^<>]*>/i;

/** Reads the image, wikilink or `<img>` tag at the start of a span, if it shows one of our pictures. */
export function readImage(text: string, { start, end }: Span): Embed | undefined {
  const source = text.slice(start, Math.min(end, start + MAX_EMBED_LENGTH));
  const span: MakeSpan = (from, length) => ({
    start: start + from,
    end: start + from + length,
    text: source.slice(from, from + length),
  });
  const embed = source.startsWith("![")
    ? (readWikiImage(source, span) ?? readMarkdownImage(source, span))
    : readTag(source, span);
  // A template makes the rest of such a path, so we do not know where it leads.
  return embed && isPicturePath(embed.path) && !/\{[{%]/.test(embed.target.text)
    ? embed
    : undefined;
}

/** Reads an embed as we write one: it starts a paragraph, and has its line to itself. */
export function readEmbed(text: string, { start, end }: Span): Embed | undefined {
  const embed = text.startsWith("![", start) ? readImage(text, { start, end }) : undefined;
  const rest = embed ? text.slice(embed.end, Math.min(end, embed.end + 1000)) : "";
  return endsLine(rest) ? embed : undefined;
}

/** A picture's name in markup that we cannot read. */
export function bareName(text: string, { start, end }: Span): Embed {
  const name = { start, end, text: text.slice(start, end) };
  return { ...bareImage(name, "other", name.text, name), standing: "markup" };
}

/** What an embed's alt text says, however it is escaped. */
export function altTextOf({ alt, syntax }: Embed): string {
  return syntax === "wiki" ? alt.text.slice(1) : decodeEntities(unescapeText(alt.text));
}

export function titleTextOf({ title }: Embed): string {
  return decodeEntities(unescapeText(title.text.trim().slice(1, -1)));
}

/** The files that an embed may refer to. */
export function targetsOf({ path, syntax, standing }: Embed, note: Note): string[] {
  const belongs = picturePath(basename(path), note);
  const paths =
    syntax === "other" ? [] : pathsFor(path, note, syntax === "wiki" ? "wikilink" : "link");
  // Obsidian finds a file by the end of its path, and a site reads its markup by rules of its own.
  const isByName = note.settings.vault !== undefined || syntax === "wiki";
  const mayBeOurs = standing === "markup" || (isByName && `/${belongs}`.endsWith(`/${path}`));
  return mayBeOurs ? [...new Set([...paths, belongs])] : paths;
}

/** Whether an image before `rest` ends its line. Pandoc attributes, a block id or a `\` may follow. */
export function endsLine(rest: string): boolean {
  return /^[ \t]*(?:(?:\{[^{}\r\n]*\}|\^[\w-]+|\\)[ \t]*)?(?:[\r\n]|$)/.test(rest);
}

/** Whether a decoded path leads to a local picture of ours. A folder's name may hold a colon. */
export function isPicturePath(path: string): boolean {
  return !/^(?:[a-z][a-z\d+.-]*:\/|\/\/)/i.test(path) && isPictureName(basename(path));
}

type MakeSpan = (from: number, length: number) => Excerpt;

/** An image with no alt text, size or title. */
function bareImage(whole: Excerpt, syntax: Embed["syntax"], path: string, target: Excerpt): Embed {
  const none = { start: whole.end, end: whole.end, text: "" };
  const parts = { target, alt: none, size: none, title: none, otherNames: [] };
  return { ...whole, ...parts, syntax, standing: "alone", path };
}

/** Only the path of a tag is ours. A person wrote the rest. */
function readTag(source: string, span: MakeSpan): Embed | undefined {
  const [whole, opening = "", written = ""] = IMG_TAG.exec(source) ?? [];
  if (whole === undefined) return undefined;
  const path = decodePath(decodeEntities(written));
  return bareImage(span(0, whole.length), "html", path, span(opening.length, written.length));
}

function readWikiImage(source: string, span: MakeSpan): Embed | undefined {
  const [link] = source.startsWith("![[") ? wikilinksIn(source) : [];
  if (link?.start !== 0 || source[link.end] === "(") return undefined;
  const { path, end, alias } = link;
  const image = bareImage(span(0, end), "wiki", path, span(link.target.start, path.length));
  const close = end - "]]".length;
  return { ...image, ...altAndSize(alias, close - alias.length, span), title: span(close, 0) };
}

function readMarkdownImage(source: string, span: MakeSpan): Embed | undefined {
  const close = labelEnd(source);
  const [whole, opening = "", angled, bare = "", quoted = ""] =
    RESOURCE.exec(source.slice(close + 1)) ?? [];
  if (whole === undefined) return undefined;
  const destination = angled ?? bare;
  const brackets = angled === undefined ? 0 : 1;
  const from = close + 1 + opening.length + brackets;
  const written = destination.replace(/[#?][^/]*$/, "");
  const [all, target] = [span(0, close + 1 + whole.length), span(from, written.length)];
  const image = bareImage(all, "markdown", decodePath(unescapeText(written)), target);
  const title = span(from + destination.length + brackets, quoted.length);
  return { ...image, ...altAndSize(source.slice(2, close), 2, span), title };
}

function altAndSize(label: string, from: number, span: MakeSpan): Pick<Embed, "alt" | "size"> {
  const found = SIZE.exec(label);
  const length = found && label[found.index - 1] !== "\\" ? found.index : label.length;
  return { alt: span(from, length), size: span(from + length, label.length - length) };
}

/** The offset of the `]` that closes an image's alt text. */
function labelEnd(source: string): number {
  for (let at = 2, depth = 1; at < source.length; at++) {
    if (source[at] === "\\") at++;
    else if (source[at] === "`") at = codeSpanEnd(source, at) - 1;
    else if (source[at] === "[") depth++;
    else if (source[at] === "]" && --depth === 0) return at;
  }
  return source.length;
}

const LINK_TAIL = /^(\]\(\s*<?)([^\s()<>]*)(?:[^()\r\n]|\([^()\r\n]*\))*\)/;
const ANCHOR_TAG = /(<a\s(?:[^<>]*?\s)?href\s*=\s*["']?)([^"'<>\s]*)[^<>]*>\s*$/i;

/** The Markdown link or `<a>` tag that holds just this embed, if there is one. */
export function linkAround({ start, end, path }: Embed, text: string): Embed["link"] {
  const link = (from: number, to: number, at: number, url: string): Embed["link"] => {
    const target = { start: at, end: at + url.length, text: url };
    return { start: from, end: to, target: url.endsWith(basename(path)) ? target : undefined };
  };
  const after = text.slice(end, end + 2000);
  const [tail, opening = "", url = ""] = LINK_TAIL.exec(after) ?? [];
  if (tail && text[start - 1] === "[")
    return link(start - 1, end + tail.length, end + opening.length, url);
  const [tag, upToUrl = "", href = ""] =
    ANCHOR_TAG.exec(text.slice(Math.max(0, start - 500), start)) ?? [];
  const closing = /^\s*<\/a>/i.exec(after)?.[0];
  if (!tag || !closing) return undefined;
  const first = start - tag.length;
  return link(first, end + closing.length, first + upToUrl.length, href);
}
