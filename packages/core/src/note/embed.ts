import type { Span } from "../text/edit.ts";
import { decodeEntities, unescapeText } from "../text/entities.ts";
import { oneLine } from "../text/format.ts";
import { basename } from "../text/path.ts";
import { decodePath } from "../text/url.ts";
import { wikilinksIn } from "../text/wikilink.ts";
import { escapeAlias, notASize } from "./escape.ts";
import { endsLine, isPicturePath } from "./ownership.ts";
import { codeSpanEnd } from "./prose.ts";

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

/** Reads the embed at the start of a paragraph, if it stands alone on its line. */
export function readEmbed(text: string, { start, end }: Span): Embed | undefined {
  const embed = text.startsWith("![", start) ? readPictureLink(text, { start, end }) : undefined;
  return embed && endsLine(text.slice(embed.end, Math.min(end, embed.end + 1000)))
    ? embed
    : undefined;
}

/** Reads the image, wikilink or `<img>` tag at the start of a span, if it shows one of our pictures. */
export function readPictureLink(text: string, { start, end }: Span): Embed | undefined {
  const source = text.slice(start, Math.min(end, start + MAX_EMBED_LENGTH));
  const span: MakeSpan = (from, length) => ({
    start: start + from,
    end: start + from + length,
    text: source.slice(from, from + length),
  });
  const embed = source.startsWith("![")
    ? (readWikiEmbed(source, span) ?? readImage(source, span))
    : readTag(source, span);
  // A template makes the rest of such a path, so we do not know where it leads.
  return embed && isPicturePath(embed.path) && !/\{[{%]/.test(embed.target.text)
    ? { ...embed, standing: "alone", otherNames: [] }
    : undefined;
}

/** A picture's name in markup that we cannot read. */
export function bareName(text: string, { start, end }: Span): Embed {
  const target = { start, end, text: text.slice(start, end) };
  const none = { start: end, end, text: "" };
  const parts = { target, alt: none, size: none, title: none, otherNames: [] };
  return { ...target, ...parts, syntax: "other", standing: "markup", path: target.text };
}

/** What an embed's alt text says, however it is escaped. */
export function altTextOf({ alt, syntax }: Embed): string {
  return syntax === "wiki" ? alt.text.slice(1) : decodeEntities(unescapeText(alt.text));
}

export function titleTextOf({ title }: Embed): string {
  return decodeEntities(unescapeText(title.text.trim().slice(1, -1)));
}

/** Whether an embed has this alt text, as we or a formatter would write it. */
export function saysAlt(embed: Embed, alt: string): boolean {
  const escaped = embed.syntax === "wiki" ? escapeAlias(alt) : notASize(oneLine(alt));
  return [oneLine(alt), escaped].includes(oneLine(altTextOf(embed)));
}

export function saysTitle(embed: Embed, title: string): boolean {
  return oneLine(titleTextOf(embed)) === oneLine(title);
}

type Written = Omit<Embed, "standing" | "otherNames">;

/** Only the path of a tag is ours. A person wrote the rest. */
function readTag(source: string, span: MakeSpan): Written | undefined {
  const [whole, opening = "", written = ""] = IMG_TAG.exec(source) ?? [];
  if (whole === undefined) return undefined;
  const none = span(whole.length, 0);
  const parts = {
    target: span(opening.length, written.length),
    alt: none,
    size: none,
    title: none,
  };
  return {
    ...span(0, whole.length),
    syntax: "html",
    path: decodePath(decodeEntities(written)),
    ...parts,
  };
}

type MakeSpan = (from: number, length: number) => Excerpt;

function readWikiEmbed(source: string, span: MakeSpan): Written | undefined {
  const [link] = source.startsWith("![[") ? wikilinksIn(source) : [];
  if (link?.start !== 0 || source[link.end] === "(") return undefined;
  const { path, end, alias } = link;
  const { alt, size } = altAndSize(alias, end - "]]".length - alias.length, span);
  const [target, title] = [span(link.target.start, path.length), span(end - "]]".length, 0)];
  return { ...span(0, end), syntax: "wiki", path, target, alt, size, title };
}

function readImage(source: string, span: MakeSpan): Written | undefined {
  const close = labelEnd(source);
  const [whole, opening = "", angled, bare = "", quoted = ""] =
    RESOURCE.exec(source.slice(close + 1)) ?? [];
  if (whole === undefined) return undefined;
  const destination = angled ?? bare;
  const brackets = angled === undefined ? 0 : 1;
  const from = close + 1 + opening.length + brackets;
  const written = destination.replace(/[#?][^/]*$/, "");
  const all = span(0, close + 1 + whole.length);
  const { alt, size } = altAndSize(source.slice(2, close), 2, span);
  const path = decodePath(unescapeText(written));
  const target = span(from, written.length);
  const title = span(from + destination.length + brackets, quoted.length);
  return { ...all, syntax: "markdown", path, target, alt, size, title };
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
  const targetAt = (at: number, written: string): Excerpt | undefined =>
    written.endsWith(basename(path))
      ? { start: at, end: at + written.length, text: written }
      : undefined;
  const after = text.slice(end, end + 2000);
  const [tail, opening = "", url = ""] = LINK_TAIL.exec(after) ?? [];
  if (tail && text[start - 1] === "[") {
    return {
      start: start - 1,
      end: end + tail.length,
      target: targetAt(end + opening.length, url),
    };
  }
  const [tag, upToUrl = "", href = ""] =
    ANCHOR_TAG.exec(text.slice(Math.max(0, start - 500), start)) ?? [];
  const closing = /^\s*<\/a>/i.exec(after)?.[0];
  if (!tag || !closing) return undefined;
  const first = start - tag.length;
  return {
    start: first,
    end: end + closing.length,
    target: targetAt(first + upToUrl.length, href),
  };
}
