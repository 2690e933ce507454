import bidiFactory from "bidi-js";
import type { Font, GlyphRun } from "fontkit";
import { leftOf } from "../../draw/geometry.ts";
import { graphemes } from "../../draw/labels/fonts.ts";
import { textOf, type SvgElement } from "../../picture/svg.ts";
import { allowShaping } from "./color-glyphs.ts";
import { fontFor, type Face } from "./fonts.ts";

/** A part of a line that has one font and one direction. */
export interface ShapedRun {
  text: string;
  font: Font;
  shaped: GlyphRun;
  /** `x` and `y` give the left end of the run, on the baseline. */
  x: number;
  y: number;
  size: number;
  /** The horizontal scale. It is 1 unless `textLength` fixes the line's width. */
  stretch: number;
  width: number;
}

const bidi = bidiFactory();
const BASELINE_SHIFTS: Partial<Record<string, number>> = { super: -0.35, sub: 0.2 };

/**
 * Lays out a `text` element as a browser would, and chooses a font for each character. Characters
 * that no font has are drawn as boxes, and added to `missing`.
 */
export function typeset(node: SvgElement, missing: Set<string>): ShapedRun[] {
  const { attributes } = node;
  const face: Face = {
    families: attributes["font-family"] ?? "",
    bold: /bold|demi/.test(attributes["font-weight"] ?? ""),
    italic: /italic|oblique/.test(attributes["font-style"] ?? ""),
  };
  const direction = attributes.direction === "rtl" ? "rtl" : "ltr";
  const size = Number(attributes["font-size"]);
  const runs = split(textOf(node), direction, face, missing).map(({ text, font, level }) => {
    allowShaping(font);
    const shaped = font.layout(text, undefined, null, null, level % 2 ? "rtl" : "ltr");
    return { text, font, shaped, size, width: (shaped.advanceWidth / font.unitsPerEm) * size };
  });

  const natural = runs.reduce((sum, { width }) => sum + width, 0);
  const width = Number(attributes.textLength ?? natural);
  const stretch = natural > 0 ? width / natural : 1;
  const y =
    Number(attributes.y) + size * (BASELINE_SHIFTS[attributes["baseline-shift"] ?? ""] ?? 0);
  let x = leftOf(attributes, width);
  return runs.map((run) => {
    const placed = { ...run, x, y, stretch, width: run.width * stretch };
    x += placed.width;
    return placed;
  });
}

interface Piece {
  text: string;
  font: Font;
  /** The bidi embedding level, which is odd for right-to-left text. */
  level: number;
  start: number;
}

/** Splits a line by font and direction. The pieces are in order from left to right. */
function split(line: string, direction: "ltr" | "rtl", face: Face, missing: Set<string>): Piece[] {
  const embedding = bidi.getEmbeddingLevels(line, direction);
  const pieces: Piece[] = [];
  let start = 0;
  for (const text of graphemes(line)) {
    const found = fontFor(text, face);
    if (!found && /\P{Cc}/u.test(text)) missing.add(text);
    const font = found ?? fontFor(" ", face);
    const level = embedding.levels[start] ?? 0;
    const last = pieces.at(-1);
    if (last && last.font === font && last.level === level) last.text += text;
    else if (font) pieces.push({ text, font, level, start });
    start += text.length;
  }
  const order = bidi.getReorderedIndices(line, embedding);
  return pieces.sort((a, b) => order.indexOf(a.start) - order.indexOf(b.start));
}
