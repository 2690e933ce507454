import { remembering } from "../../model/collections.ts";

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

const remembered = remembering<Font>();

export function fontOf(fontname: string): Font {
  return remembered(fontname, () => readFont(fontname));
}

function readFont(fontname: string): Font {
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
}

function cssName(name: string): string {
  return /^[a-z -]*$/i.test(name) ? name : `'${name}'`;
}
