import { remembering } from "../../model/collections.ts";
import { isAscii } from "../../text/encoding.ts";
import table from "./widths.json" with { type: "json" };

export type Family = "serif" | "sans" | "mono";

/** A `fontname`, as we measure it and as the SVG names it. */
export interface Font {
  family: Family;
  /** The width relative to the family's standard font: Times, Arial or Courier. */
  scale: number;
  bold: boolean;
  italic: boolean;
  /** The value for the SVG's `font-family`. */
  css: string;
  /** True if the engine knows this font's widths for ASCII, and its fallback is no wider. */
  known: boolean;
  /** True if viewers will use a font with our widths. If not, `textLength` sets the width. */
  predictable: boolean;
}

export const DEFAULT_FONT = "Times-Roman";

/** The glyphs of these fonts are symbols, so no other font can replace them. */
export const SYMBOL_FONT = /^(?:symbol|(?:itc )?zapf ?dingbats)(?:,fantasy)?$/i;

/** The engine does not know this font, and so measures it as Times. */
export const PLACEHOLDER_FONT = "dotpair";

/** The fonts that the engine knows and that have the same widths as the standard font. */
const STANDARD_FONTS: Record<Family, RegExp> = {
  serif:
    /^(?:times(?:roman|newroman)?|(?:free|liberation)serif|nimbusroman|texgyretermes|tinos|thorndale)$/,
  sans: /^(?:helvetica|arial(?:mt)?|(?:free|liberation)sans|arimo|albany|nimbussansa?|texgyreheros)$/,
  mono: /^(?:cour(?:ier|iernew)?|(?:nimbus|free|liberation)mono|texgyrecursor|cousine|cumberland)$/,
};

/** The other fonts that the engine knows, each with its family and scale. */
const OTHER_FONTS = new Map<string, [Family, number]>([
  ["calibri", ["sans", 0.92]],
  ["consola", ["mono", 0.92]],
  ["consolas", ["mono", 0.92]],
  ["dejavusans", ["sans", 1.13]],
  ["georgia", ["serif", 1.08]],
  ["nunito", ["sans", 1.04]],
  ["opensans", ["sans", 1.06]],
  ["trebuchet", ["sans", 1.01]],
  ["trebuchetms", ["sans", 1.01]],
  ["verdana", ["sans", 1.14]],
]);

/** Every system has one of the fonts in each list, and they all have the same widths. */
const STACKS: Record<Family, string> = {
  serif: "Times,Times New Roman,Liberation Serif,serif",
  sans: "Helvetica,Arial,Liberation Sans,sans-serif",
  mono: "Courier New,Courier,Liberation Mono,monospace",
};

const GENERIC = /^(?:serif|sans|sansserif|mono|monospace)$/;
const STYLE_WORD = /[ :-]+(?:roman|book|light|medium|regular|semi|bold|demi|italic|oblique)+$/i;
const MONO = /mono|courier|consol|code|menlo|monaco|typewriter/i;
const SERIF = /serif|times|georgia|palatino|garamond|bookman|century|cambria|mincho|song|simsun/i;

function familyOf(fontname: string): Family {
  if (MONO.test(fontname)) return "mono";
  return /sans/i.test(fontname) || !SERIF.test(fontname) ? "sans" : "serif";
}

/** The engine compares names by their letters alone. */
function letters(name: string): string {
  return name.toLowerCase().replace(/[^a-z]/g, "");
}

function standardFamily(name: string): Family | undefined {
  return (["serif", "sans", "mono"] as const).find((family) =>
    STANDARD_FONTS[family].test(letters(name)),
  );
}

export const fontOf = remembering((fontname: string): Font => {
  const names = fontname.split(",").map((name) => name.replace(/['"]/g, "").trim());
  const [first = "", ...fallbacks] = names;
  let base = first;
  while (!standardFamily(base) && STYLE_WORD.test(base)) base = base.replace(STYLE_WORD, "");
  const suffix = first.slice(base.length);
  const standard = standardFamily(base);
  const [family, scale] = OTHER_FONTS.get(letters(base)) ?? [standard ?? familyOf(fontname), 1];
  const predictable = standard !== undefined || GENERIC.test(letters(base));
  const named = fallbacks.filter((name) => !GENERIC.test(letters(name)));
  const own = predictable ? [] : [base, ...named];
  // Fonts that the author lists after a standard one are meant for other writing systems.
  const after = predictable ? named.filter((name) => !standardFamily(name)) : [];
  const stack = STACKS[family].split(",");
  return {
    family,
    scale,
    bold: /bold|demi/i.test(suffix),
    italic: /italic|oblique/i.test(suffix),
    css: [...own.map(cssName), ...stack.slice(0, -1), ...after.map(cssName), ...stack.slice(-1)]
      .filter(Boolean)
      .join(","),
    known:
      standardFamily(fontname) !== undefined || (OTHER_FONTS.has(letters(fontname)) && scale > 1),
    predictable,
  };
});

function cssName(name: string): string {
  return /^[a-z -]*$/i.test(name) ? name : `'${name}'`;
}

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
