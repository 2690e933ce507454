/** Writes a count with its noun, as in "1 note" or "2 notes". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** A fence's `width` or `height` for CSS: a bare number is pixels. */
export function cssLength(size: string): string {
  return /\d$/.test(size) ? `${size}px` : size;
}

/** Text without the differences that writing it into an embed brings, such as full-width signs. */
export function comparable(text: string): string {
  return oneLine(text).normalize("NFKC").replace(/\.$/, "");
}

const MAX_ALT_LENGTH = 500;

export function oneLine(text: string): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, " ").trim();
  return line.length > MAX_ALT_LENGTH ? `${startOf(line, MAX_ALT_LENGTH)}…` : line;
}

/** At most `length` units of a text. An emoji, or a letter with its accents, is never cut in two. */
export function startOf(text: string, length: number): string {
  const characters = new Intl.Segmenter("en").segment(text.slice(0, length + 2));
  return text.slice(0, characters.containing(length)?.index);
}

const TAB_STOP = 4;

/** Replaces each tab in a line with the spaces up to its stop. */
export function expandTabs(text: string): string {
  return text.replace(
    /([^\t]*)\t/gy,
    (_, before: string) => before + " ".repeat(TAB_STOP - (before.length % TAB_STOP)),
  );
}

/** Names the first character of a text, as in "U+00E9". */
export function codePointName(text: string): string {
  return `U+${(text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
}
