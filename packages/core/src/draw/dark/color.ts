import cssColors from "color-name";
import { colord, type AnyColor } from "colord";
import { countWhile, remembering } from "../../model/collections.ts";

/** Red, green and blue, from 0 to 255. */
export type Rgb = readonly [number, number, number];

export const WHITE: Rgb = [255, 255, 255];
export const BLACK: Rgb = [0, 0, 0];
/** The `mirror` of white. */
export const DARK_PAGE: Rgb = [31, 31, 31];

function toRgb(color: AnyColor): Rgb {
  const { r, g, b } = colord(color).toRgb();
  return [r, g, b];
}

/** Parses a fill or stroke value. Returns undefined for `none` and for gradients. */
export const parseColor = remembering((paint: string | undefined): Rgb | undefined => {
  const name = paint?.toLowerCase() ?? "none";
  if (Object.hasOwn(cssColors, name)) return cssColors[name as keyof typeof cssColors];
  return name.startsWith("#") ? toRgb(name) : undefined;
});

export function toHex([r, g, b]: Rgb): string {
  return `#${((r << 16) | (g << 8) | b).toString(16).padStart(6, "0")}`;
}

export function blend(top: Rgb, opacity: number, under: Rgb): Rgb {
  const mix = (i: 0 | 1 | 2): number => Math.round(top[i] * opacity + under[i] * (1 - opacity));
  return [mix(0), mix(1), mix(2)];
}

const LINEAR = Array.from({ length: 256 }, (_, value) => {
  const share = value / 255;
  return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
});

/** Relative luminance as in WCAG 2. We do not use colord's, because it rounds the result. */
export function luminance([r, g, b]: Rgb): number {
  return 0.2126 * (LINEAR[r] ?? 0) + 0.7152 * (LINEAR[g] ?? 0) + 0.0722 * (LINEAR[b] ?? 0);
}

export function isLight(color: Rgb): boolean {
  return luminance(color) > 0.5;
}

export function isDark(color: Rgb): boolean {
  return luminance(color) < 0.18;
}

/** The most that a channel differs from any of some colours. Unlike contrast, it sees yellow on white. */
export function distance([r, g, b]: Rgb, others: readonly Rgb[]): number {
  const from = (other: Rgb): number =>
    Math.max(Math.abs(r - other[0]), Math.abs(g - other[1]), Math.abs(b - other[2]));
  return others.reduce((most, other) => Math.max(most, from(other)), 0);
}

/** The lowest WCAG contrast between a colour and any of its backdrops. */
export function contrast(color: Rgb, backdrops: readonly Rgb[]): number {
  const own = luminance(color) + 0.05;
  const ratios = backdrops.map((backdrop) => own / (luminance(backdrop) + 0.05));
  return Math.min(...ratios.map((ratio) => Math.max(ratio, 1 / ratio)));
}

/** Keeps the hue and inverts the lightness. White becomes the dark page, and black a soft white. */
export function mirror([r, g, b]: Rgb): Rgb {
  const { h, s, l } = colord({ r, g, b }).toHsl();
  // Pale tints are fully saturated, and would be too vivid as dark shades.
  return toRgb({ h, s: s * (l > 60 ? 0.6 : 0.85), l: 92 - l * 0.8 });
}

/**
 * The share of its light that a fill keeps in the dark. With more, white on red would not be legible.
 * With less, no grey line would stand out from both the page and Graphviz's default fill.
 */
const DIMMING = 0.825;
/** The luminance at which black has 3:1 against the dark page. */
const LIFTED_BLACK = 0.14;

/**
 * Takes the glare off a colour. It keeps its hue, and its place in the order of lightness. With
 * `liftsBlack`, the darkest colours become light enough to stand out from the dark page.
 */
export function dim(color: Rgb, liftsBlack: boolean): Rgb {
  const lift = liftsBlack ? Math.max(0, LIFTED_BLACK - luminance(color) * 0.65) : 0;
  const channel = (i: 0 | 1 | 2): number =>
    countWhile(LINEAR, (level) => level < (LINEAR[color[i]] ?? 0) * DIMMING + lift);
  return [channel(0), channel(1), channel(2)];
}

/** The nearest lighter or darker colour with enough contrast. If none has enough, the best one. */
export function withContrast(color: Rgb, backdrops: readonly Rgb[], minimum: number): Rgb {
  const [r, g, b] = color;
  const { h, s, l } = colord({ r, g, b }).toHsl();
  let best = color;
  // The steps are fine enough to try every grey.
  for (let step = 0; step < 101 && contrast(best, backdrops) < minimum; step += 0.375) {
    for (const lightness of [Math.min(100, l + step), Math.max(0, l - step)]) {
      const candidate = toRgb({ h, s, l: lightness });
      if (contrast(candidate, backdrops) > contrast(best, backdrops)) best = candidate;
    }
  }
  return best;
}
