import type { Span } from "../../text/edit.ts";

/** Scripts that put no spaces between words. */
const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\u3001-\u303f\u30fc\uff01-\uff60]/u;
const NEVER_FIRST = /^[\p{Pe}\p{Pf}\p{Po}\p{Pd}\p{Lm}ぁぃぅぇぉっゃゅょァィゥェォッャュョ]/u;
const NEVER_LAST = /[\p{Ps}\p{Pi}]$/u;
/** A word with the spaces before it. It may end at a hyphen between letters. */
const WORD = / *(?:[^ ]*?\p{L}{2}-(?=\p{L}{2})|[^ ]+)/gu;
/** A part of a name or path. It does not end inside a number. */
const NAME_PART = / *[_/.]*[^_/.][^]*?(?:[_/]+(?=[\p{L}\d])|\.(?=\p{L}{2}))|[^]+/gu;

let segmenter: Intl.Segmenter | undefined;

/**
 * Breaks a line into rows of at most `limit` characters, where each row after the first will get an
 * `indent`. A longer word that has no parts gets a row of its own.
 */
export function wrap(
  line: string,
  limit: number,
  indent: number,
  lengthOf: (text: string) => number,
): Span[] {
  const rows: Span[] = [];
  let length = 0;
  let start = 0;
  const splitLong = (word: string): string[] =>
    indent + lengthOf(word.trimStart()) > limit ? (word.match(NAME_PART) ?? []) : [word];
  for (const word of (line.match(WORD) ?? []).flatMap(splitUnspaced).flatMap(splitLong)) {
    const [row, end] = [rows.at(-1), start + word.length];
    length += lengthOf(word);
    if (row && length <= limit) row.end = end;
    else {
      // The spaces at a break go, but the line's own indentation stays.
      const shown = row ? word.replace(/^ +/, "") : word;
      rows.push({ start: end - shown.length, end });
      length = lengthOf(shown) + (row ? indent : 0);
    }
    start = end;
  }
  return rows.length > 1 ? rows : [{ start: 0, end: line.length }];
}

function splitUnspaced(text: string): string[] {
  if (!UNSPACED.test(text)) return [text];
  segmenter ??= new Intl.Segmenter("en", { granularity: "word" });
  const words: string[] = [];
  for (const { segment } of segmenter.segment(text)) {
    const before = words.at(-1) ?? "";
    const mayBreak =
      before.trim() !== "" &&
      UNSPACED.test(before.slice(-2) + segment) &&
      !NEVER_FIRST.test(segment) &&
      !NEVER_LAST.test(before);
    words.push(mayBreak ? segment : (words.pop() ?? "") + segment);
  }
  return words;
}
