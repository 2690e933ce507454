import { oneLine } from "../text/format.ts";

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
export function escapeAlias(text: string): string {
  const alias = oneLine(text).replace(/[\\[\]|<>{}`$*]|%(?=%)/g, (sign) =>
    String.fromCharCode(sign.charCodeAt(0) + 0xfee0),
  );
  return notASize(alias);
}

/** Obsidian reads an alt text such as `300` or `300x200` as a size, so we add a full stop. */
export function notASize(alt: string): string {
  return /^\d+(?:x\d+)?$/.test(alt) ? `${alt}.` : alt;
}
