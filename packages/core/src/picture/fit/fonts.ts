export type Family = "serif" | "sans" | "mono";

/** A `fontname`, as we measure it and as the SVG names it. */
export interface Font {
  family: Family;
  /** Width against the family's usual font: Times, Arial or Courier. */
  scale: number;
  bold: boolean;
  italic: boolean;
  /** For the SVG's `font-family`. */
  css: string;
  /** The engine has its widths, for ASCII. */
  known: boolean;
  /** Viewers will use a font with our widths. Text in any other is pinned to its room. */
  predictable: boolean;
}

export const DEFAULT_FONT = "Times-Roman";

/** The fonts that the engine knows and that share their widths with the usual one. */
const USUAL: Record<Family, RegExp> = {
  serif:
    /^(?:times(?:roman|newroman)?|(?:free|liberation)serif|nimbusroman|texgyretermes|tinos|thorndale)$/,
  sans: /^(?:helvetica|arial(?:mt)?|(?:free|liberation)sans|arimo|albany|nimbussansa?|texgyreheros)$/,
  mono: /^(?:cour(?:ier|iernew)?|(?:nimbus|free|liberation)mono|texgyrecursor|cousine|cumberland)$/,
};

/** The others that it knows. */
const OTHERS = new Map<string, [Family, number]>([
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

/** On every system one of these is there, and they have the same widths. */
const STACKS: Record<Family, string> = {
  serif: "Times,Times New Roman,Liberation Serif,serif",
  sans: "Helvetica,Arial,Liberation Sans,sans-serif",
  mono: "Courier New,Courier,Liberation Mono,monospace",
};

const GENERIC = /^(?:serif|sans|sansserif|mono|monospace)$/;
const STYLE_SUFFIX = /[ -](?:roman|book|light|medium|regular|bold|demi|italic|oblique)+$/i;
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

function usualFamily(name: string): Family | undefined {
  return (["serif", "sans", "mono"] as const).find((family) => USUAL[family].test(letters(name)));
}

export function fontOf(fontname: string): Font {
  const names = fontname.split(",").map((name) => name.replace(/['"]/g, "").trim());
  const [first = "", ...fallbacks] = names;
  const suffix = usualFamily(first) ? "" : (STYLE_SUFFIX.exec(first)?.[0] ?? "");
  const base = first.slice(0, first.length - suffix.length);
  const usual = usualFamily(base);
  const [family, scale] = OTHERS.get(letters(base)) ?? [usual ?? familyOf(fontname), 1];
  const generic = GENERIC.test(letters(base));
  const own =
    usual || generic ? [] : [base, ...fallbacks.filter((name) => !GENERIC.test(letters(name)))];
  // Fonts that the author lists after a usual one are there for other scripts.
  const after =
    usual || generic
      ? fallbacks.filter((name) => !usualFamily(name) && !GENERIC.test(letters(name)))
      : [];
  const stack = STACKS[family].split(",");
  return {
    family,
    scale,
    bold: /bold|demi/i.test(suffix),
    italic: /italic|oblique/i.test(suffix),
    css: [...own.map(cssName), ...stack.slice(0, -1), ...after.map(cssName), ...stack.slice(-1)]
      .filter(Boolean)
      .join(","),
    known: usualFamily(fontname) !== undefined || OTHERS.has(letters(fontname)),
    predictable: usual !== undefined || generic,
  };
}

function cssName(name: string): string {
  return /^[a-z -]*$/i.test(name) ? name : `'${name}'`;
}
