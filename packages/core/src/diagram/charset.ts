import { orUndefined } from "../model/calls.ts";
import { Refusal } from "../model/problem.ts";
import type { Note } from "../note/note.ts";
import { isAscii, legacyBytes, type Decoded } from "../text/encoding.ts";

const DECLARED = /\bcharset"?\s*=\s*"?([\w-]+)/i;

/**
 * Decodes DOT that was saved in a code page. The code page is `known` if that is given, or else the
 * graph's own `charset`. We never guess, because a wrong guess would corrupt the labels.
 */
export function decodeLegacy(text: string, dot: string, known?: string): string {
  if (isAscii(text)) return text;
  const declared = known ?? DECLARED.exec(dot)?.[1]?.replace(/^(latin|big)-/i, "$1");
  // An unknown charset, or bytes that are invalid in it, get the same error as no charset.
  const decoder = declared ? orUndefined(() => new TextDecoder(declared, { fatal: true })) : null;
  const decoded = orUndefined(() => decoder?.decode(legacyBytes(text)));
  if (decoded !== undefined) return decoded;
  throw new Refusal(
    "encoding",
    "the file is not UTF-8 (Windows-1252, GBK or the like), so this diagram's letters cannot be " +
      'read; save it as UTF-8, or name its encoding in the graph, as in charset="windows-1252"',
  );
}

/** A file's text with its true letters. A code page must be named by a graph in that text. */
export function unicodeOf({ text, encoding }: Decoded): string {
  return encoding === "legacy" ? decodeLegacy(text, text) : text;
}

/** A note that is not valid UTF-8 may be UTF-8 apart from a few stray bytes. That is then its charset. */
export function charsetOf(noteText: string, { encoding }: Note): string | undefined {
  if (encoding !== "legacy") return undefined;
  const text = new TextDecoder().decode(legacyBytes(noteText));
  const count = (pattern: RegExp): number => text.length - text.replace(pattern, "").length;
  return count(/[\u0080-\ufffc]/g) >= 4 * count(/\ufffd/g) ? "utf-8" : undefined;
}
