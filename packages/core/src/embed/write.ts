// Writes an embed in the syntax and the encoding of its note, and gives the edits that add, update
// or remove one. Every other byte of the note stays.

import type { Note } from "../note/note.ts";
import { insertion, type Edit } from "../text/edit.ts";
import { isAscii } from "../text/encoding.ts";
import { oneLine } from "../text/format.ts";
import { isBlank, lineEnd, lineEndAt, lineEndBefore, lineStart } from "../text/lines.ts";
import { basename, dirname, relative } from "../text/path.ts";
import { encodePath } from "../text/url.ts";
import type { Fence } from "./fences.ts";
import { altTextOf, targetsOf, titleTextOf, type Embed, type Excerpt } from "./read.ts";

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

function writeParts(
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

/**
 * Returns the edits that add or update a fence's embed, or none if the embed is already right. With
 * `restyle`, an embed in the other syntax is rewritten in the syntax that the settings name.
 */
export function embedEdits(
  text: string,
  fence: Fence,
  spec: EmbedSpec,
  note: Note,
  { restyle, inPlace }: { restyle: boolean; inPlace: boolean },
): Edit[] {
  const { embed } = fence;
  if (!embed) return [insertEmbed(text, fence, writeEmbed(spec, note))];
  const hasText = embed.syntax === "markdown" || embed.syntax === "wiki";

  // Only a plain embed can change its syntax: a wikilink cannot stand inside a link.
  if (restyle && hasText && embed.syntax !== note.settings.links && !embed.link) {
    const kept = {
      alt: spec.replacesAlt ? spec.alt : altTextOf(embed),
      size: spec.size ?? embed.size.text.slice(1),
    };
    return [{ start: embed.start, end: embed.end, text: writeEmbed({ ...spec, ...kept }, note) }];
  }

  const name = basename(spec.picture);
  const rename = (path: string): string => path.slice(0, -name.length) + name;
  // A site may find the file by rules of its own, so the path in its markup is not ours to judge.
  const isNameOnly = embed.syntax === "other" || (inPlace && embed.standing === "markup");
  // A link that already leads to the right folder keeps its path as written.
  const reaches = targetsOf({ ...embed, path: rename(embed.path) }, note).includes(spec.picture);
  const keepsPath =
    reaches &&
    !restyle &&
    embed.standing !== "markup" &&
    embed.target.text.endsWith(basename(embed.path));
  const parts = writeParts(spec, embed.syntax, note);
  const target = isNameOnly || keepsPath ? rename(embed.target.text) : parts.target;

  const changes: [Excerpt, string][] = [[embed.target, target]];
  for (const other of [embed.link?.target ?? [], embed.otherNames].flat())
    changes.push([other, other.text === embed.target.text ? target : rename(other.text)]);
  if (hasText && !isNameOnly) {
    const { replacesAlt, alt, size, title } = spec;
    if (replacesAlt && !saysAlt(embed, alt)) changes.push([embed.alt, parts.alt]);
    if (size !== undefined && takesSize(embed.syntax, note)) changes.push([embed.size, parts.size]);
    if (title !== undefined && !saysTitle(embed, title)) changes.push([embed.title, parts.title]);
  }
  return changes.flatMap(([{ start, end, text: old }, text]) =>
    text === old ? [] : { start, end, text },
  );
}

export function insertEmbed(text: string, fence: Fence, embed: string): Edit {
  const { anchor, prefix, tight, gap } = fence;
  const eol = lineEndAt(text, anchor) || lineEndBefore(text, lineStart(text, anchor));
  const lines = [tight ? [] : prefix.trimEnd(), prefix + embed, gap ?? []].flat();
  return insertion(anchor, eol + lines.join(eol));
}

/** Returns the edit that removes a fence's embed, and the lines that were added with it. */
export function removalEdit(fence: Fence, embed: Embed, text: string): Edit {
  const { anchor, moved, removableTo } = fence;
  if (moved) return movedRemoval(embed, text);
  if (removableTo !== undefined) return { start: anchor, end: removableTo, text: "" };
  // A person wrote the rest of the paragraph, so it stays and moves up to where the embed was.
  const gap = /^[ \t]*(?:(?:\r\n|\r|\n)[ \t>]*)?/.exec(text.slice(embed.end, embed.end + 1000));
  return { start: embed.start, end: embed.end + (gap?.[0].length ?? 0), text: "" };
}

function movedRemoval(embed: Embed, text: string): Edit {
  // A link to somewhere else is the person's own, so it stays, with the alt text to click on.
  if (embed.link && !embed.link.target) return { ...embed, text: embed.alt.text };
  const { start, end } = embed.link ?? embed;
  const [first, last] = [lineStart(text, start), lineEnd(text, end)];
  if (!isBlank(text.slice(first, start) + text.slice(end, last))) return { start, end, text: "" };

  const next = last + lineEndAt(text, last).length;
  const above = lineStart(text, first - lineEndBefore(text, first).length);
  const isParagraph =
    first > 0 &&
    isBlank(text.slice(above, first)) &&
    isBlank(text.slice(next, lineEnd(text, next)));
  return { start: isParagraph ? above : first, end: next, text: "" };
}
