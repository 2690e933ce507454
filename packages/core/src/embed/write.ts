// Writes an embed's text, in the syntax and the encoding of its note.

import type { Note } from "../note/note.ts";
import { isAscii } from "../text/encoding.ts";
import { oneLine } from "../text/format.ts";
import { basename, dirname, relative } from "../text/path.ts";
import { encodePath } from "../text/url.ts";
import { altTextOf, titleTextOf, type Embed } from "./read.ts";

/** The content that a fence's embed should have. */
export interface EmbedSpec {
  /** The picture's path from the root. */
  picture: string;
  alt: string;
  /** Whether `alt` replaces an embed's present alt text. It does not if a person wrote that. */
  replacesAlt: boolean;
  /** "" removes the embed's title, and undefined keeps it. */
  title?: string | undefined;
  /** `300` or `300x200`, as in Obsidian. "" removes the embed's size, and undefined keeps it. */
  size?: string | undefined;
}

type Syntax = Embed["syntax"];

export function takesSize(syntax: Syntax, { settings }: Note): boolean {
  return syntax === "wiki" || (syntax === "markdown" && settings.vault !== undefined);
}

export function writeParts(
  { picture, alt, title, size }: EmbedSpec,
  syntax: Syntax,
  note: Note,
): Record<"alt" | "size" | "target" | "title", string> {
  const path = linkPath(picture, syntax, note);
  const sized = size && takesSize(syntax, note) ? `|${size}` : "";
  if (syntax === "wiki") {
    // We can write only ASCII into a note in a code page, and wikilinks have no escapes.
    const fits = (text: string): boolean => note.encoding !== "legacy" || isAscii(text);
    const alias = escapeAlias(alt);
    const target = fits(path) ? path : basename(path);
    return { alt: alias && fits(alias) ? `|${alias}` : "", size: sized, target, title: "" };
  }
  return {
    alt: escapeText(note.settings.vault ? notASize(alt) : alt, note.encoding === "legacy"),
    size: sized,
    target: encodePath(path, note.encoding === "legacy"),
    title: title ? ` "${escapeText(title, note.encoding === "legacy")}"` : "",
  };
}

export function writeEmbed(spec: EmbedSpec, note: Note): string {
  const syntax = note.settings.links;
  const { alt, size, target, title } = writeParts(spec, syntax, note);
  return syntax === "wiki" ? `![[${target}${alt}${size}]]` : `![${alt}${size}](${target}${title})`;
}

/** The path that a new link gives for a picture, before any encoding. */
function linkPath(picture: string, syntax: Syntax, note: Note): string {
  // Equal names are equal pictures, so a bare name can never resolve to a wrong one.
  // Obsidian resolves no path in an HTML tag.
  const vault = syntax === "html" ? undefined : note.settings.vault;
  const format = vault?.linkFormat ?? (syntax === "wiki" ? "shortest" : "relative");
  const path = format === "absolute" ? picture : relative(dirname(note.path), picture);
  const unwritable = syntax === "wiki" && /[#|^[\]]/.test(path);
  return format === "shortest" || unwritable ? basename(picture) : path;
}

/** Whether an embed has this alt text, as we or a formatter would write it. */
export function saysAlt(embed: Embed, alt: string): boolean {
  const escaped = embed.syntax === "wiki" ? escapeAlias(alt) : notASize(oneLine(alt));
  return [oneLine(alt), escaped].includes(oneLine(altTextOf(embed)));
}

export function saysTitle(embed: Embed, title: string): boolean {
  return oneLine(titleTextOf(embed)) === oneLine(title);
}

// The special characters of Markdown, MDX, tables, maths, directives and Obsidian's comments.
// Jinja and Liquid read a note before Markdown does, so `{%` and `{#` must be broken apart too.
const SPECIAL = /\{[%#]|[\\[\]<>`*"{}|$~]|&(?=[#\w]+;)|:(?=[a-z])|%%+|_+|^\^/gi;

/** Escapes text for an image's alt or title, so that Markdown and MDX both show it literally. */
export function escapeText(text: string, asciiOnly = false): string {
  const escaped = oneLine(text).replace(SPECIAL, (found, at: number, line: string) => {
    const withNeighbours = line.slice(Math.max(0, at - 1), at + found.length + 1);
    const inWord = /^[a-z\d]_+[a-z\d]$/i.test(withNeighbours);
    return inWord ? found : found.replace(/./g, "\\$&");
  });
  if (!asciiOnly) return escaped;
  return escaped.replace(/[\u0080-\u{10ffff}]/gu, (letter) => `&#${letter.codePointAt(0) ?? 0};`);
}

/** A wikilink has no escapes, so special characters are replaced by their full-width forms. */
function escapeAlias(text: string): string {
  const alias = oneLine(text).replace(/[\\[\]|<>{}`$*]|%(?=%)/g, (sign) =>
    String.fromCharCode(sign.charCodeAt(0) + 0xfee0),
  );
  return notASize(alias);
}

/** Obsidian reads an alt text such as `300` or `300x200` as a size, so we add a full stop. */
function notASize(alt: string): string {
  return /^\d+(?:x\d+)?$/.test(alt) ? `${alt}.` : alt;
}
