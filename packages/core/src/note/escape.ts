const LONGEST_ALT = 500;

export function oneLine(text: string): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, " ").trim();
  return line.length > LONGEST_ALT
    ? `${line.slice(0, LONGEST_ALT).replace(/\p{Cs}$/u, "")}…`
    : line;
}

// Markdown's own signs, then those of MDX, tables, maths, directives and Obsidian's comments.
const SPECIAL = /[\\[\]<>`*"{}|$~]|&(?=[#\w]+;)|:(?=[a-z])|%%+|_+|^\^/gi;

/** Text that stays text in an image's alt or title, in Markdown and in MDX. */
export function escapeText(text: string, asciiOnly = false): string {
  const escaped = oneLine(text).replace(SPECIAL, (found, at: number, line: string) => {
    const inWord = /^[a-z\d]_+[a-z\d]$/i.test(
      line.slice(Math.max(0, at - 1), at + found.length + 1),
    );
    return inWord ? found : found.replace(/./g, "\\$&");
  });
  if (!asciiOnly) return escaped;
  return escaped.replace(/[\u0080-\u{10ffff}]/gu, (letter) => `&#${letter.codePointAt(0) ?? 0};`);
}

/** A wikilink has no escapes, so its special signs become their full-width twins. */
export function escapeAlias(text: string): string {
  const alias = oneLine(text).replace(/[\\[\]|<>{}`$*]|%(?=%)/g, (sign) =>
    String.fromCharCode(sign.charCodeAt(0) + 0xfee0),
  );
  return notASize(alias);
}

/** Obsidian takes an alt text of digits alone for a width. */
export function notASize(alt: string): string {
  return /^\d+(?:x\d+)?$/.test(alt) ? `${alt}.` : alt;
}

export function unescapeText(markdown: string): string {
  return markdown.replace(/\\([!-/:-@[-`{-~])/g, "$1");
}
