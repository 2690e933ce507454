import { isAscii } from "../../text/encoding.ts";
import type { Font } from "./fonts.ts";
// Made by scripts/font-widths.js: two base-36 digits a character, in 1/500 em.
import table from "./widths.json" with { type: "json" };

const MONO_WIDTH = 0.6;
const EMOJI_WIDTH = 1.25;
/** The width of a letter in a script that is not in the table. Most letters are narrower. */
const OTHER_LETTER = 0.68;
const OTHER_SYMBOL = 0.9;
const WIDE_FONT = 1.2;

const FULL_WIDTH =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3ffff}]/u;
const HALF_WIDTH = /[\uff61-\uffdc]/;

const PIECE_LENGTH = 256;
let segmenter: Intl.Segmenter | undefined;

/** Splits text into visible characters. A flag, or a letter with its accents, counts as one. */
export function graphemes(text: string): string[] {
  if (isAscii(text)) return text.split("");
  segmenter ??= new Intl.Segmenter("en");
  const found: string[] = [];
  // The segmenter copies its whole input for each segment, so it gets a piece at a time.
  for (let from = 0; from < text.length;) {
    const segments = segmenter.segment(text.slice(from, from + PIECE_LENGTH));
    const piece = Array.from(segments, ({ segment }) => segment);
    // Drop the last two: the cut may split the last, or a surrogate pair of the one before it.
    if (from + PIECE_LENGTH < text.length && piece.length > 2) piece.length -= 2;
    found.push(...piece);
    from += piece.join("").length;
  }
  return found;
}

export function isEmoji(grapheme: string): boolean {
  return /\p{Emoji_Presentation}|\ufe0f/u.test(grapheme);
}

function widthFromTable(character: string, { family, bold, italic }: Font): number | undefined {
  const code = character.codePointAt(0) ?? 0;
  let index = 0;
  for (const [first = 0, last = 0] of table.ranges) {
    if (code < first) return undefined;
    if (code <= last) {
      if (family === "mono") return MONO_WIDTH;
      const style = `${bold ? "Bold" : ""}${italic ? "Italic" : ""}` || "Regular";
      const row = table.widths[`${family}${style}` as keyof typeof table.widths];
      const width = parseInt(row.slice((index + code - first) * 2).slice(0, 2), 36);
      return Number.isNaN(width) ? undefined : width / 500;
    }
    index += last - first + 1;
  }
  return undefined;
}

/**
 * Measures a line in ems. It reads no font file, so that every device gets the same picture.
 * `sure` is false if part of the width is a guess, or if its font must not be squeezed.
 */
export function measure(text: string, font: Font): { width: number; sure: boolean } {
  let width = 0;
  let knownWidth = 0;
  let sure = true;
  for (const grapheme of graphemes(text)) {
    const emoji = isEmoji(grapheme);
    const known = emoji
      ? undefined
      : (widthFromTable(grapheme, font) ?? widthFromTable(grapheme.normalize("NFD"), font));
    if (known !== undefined) knownWidth += known * font.scale;
    else if (FULL_WIDTH.test(grapheme) && !emoji) width += 1;
    else {
      sure = false;
      width += emoji ? EMOJI_WIDTH : guessWidth(grapheme);
    }
  }
  // A line whose width cannot be fixed needs room for whatever font the viewer has.
  return { width: width + knownWidth * (sure || font.predictable ? 1 : WIDE_FONT), sure };
}

function guessWidth(grapheme: string): number {
  if (HALF_WIDTH.test(grapheme)) return 0.5;
  if (/^\p{Extended_Pictographic}/u.test(grapheme)) return EMOJI_WIDTH;
  const letters = grapheme.match(/[\p{L}\p{N}]/gu)?.length ?? 0;
  const spacingMarks = grapheme.match(/\p{Mc}/gu)?.length ?? 0;
  if (letters > 0) return OTHER_LETTER * (letters + spacingMarks / 2);
  return /^[\p{M}\p{Cf}\p{Cc}]/u.test(grapheme) ? 0 : OTHER_SYMBOL;
}
