import type { Span } from "../text/edit.ts";
import { decodePath } from "../text/url.ts";
import { unescapeText } from "./escape.ts";
import { isEmbed } from "./ownership.ts";
import { codeSpanEnd } from "./prose.ts";

export interface Excerpt extends Span {
  text: string;
}

/** A link that shows one of our pictures, and where its parts are written. */
export interface Embed extends Excerpt {
  syntax: "markdown" | "wiki";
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
}

const MAX_EMBED_LENGTH = 20_000;
const SIZE = /\|\s*\d+(?:x\d+)?\s*$/;
const WIKILINK = /^!\[\[([^[\]|#\r\n]+)(#[^[\]|\r\n]*)?(\|[^\r\n]*?)?\]\](?!\()/;
const RESOURCE =
  /^(\(\s*)(?:<([^<>\r\n]*)>|((?:\\.|[^\s()\\]|\([^\s()]*\))+))(\s+(?:"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|\((?:\\[^]|[^()\\])*\)))?\s*\)/;

/** Reads the embed at the start of a paragraph, if it shows one of our pictures. */
export function readEmbed(text: string, { start, end }: Span): Embed | undefined {
  const source = text.slice(start, Math.min(end, start + MAX_EMBED_LENGTH));
  if (!source.startsWith("![")) return undefined;
  const span: MakeSpan = (from, length) => ({
    start: start + from,
    end: start + from + length,
    text: source.slice(from, from + length),
  });
  const embed = readWikilink(source, span) ?? readImage(source, span);
  return embed && isEmbed(embed.path, source.slice(embed.text.length)) ? embed : undefined;
}

type MakeSpan = (from: number, length: number) => Excerpt;

function readWikilink(source: string, span: MakeSpan): Embed | undefined {
  const [whole, path = "", fragment = "", alias = ""] = WIKILINK.exec(source) ?? [];
  if (whole === undefined) return undefined;
  const from = 3 + path.length + fragment.length;
  const { alt, size } = altAndSize(alias, from, span);
  const target = span(3 + path.search(/\S|$/), path.trim().length);
  const title = span(from + alias.length, 0);
  return { ...span(0, whole.length), syntax: "wiki", path: path.trim(), target, alt, size, title };
}

function readImage(source: string, span: MakeSpan): Embed | undefined {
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
