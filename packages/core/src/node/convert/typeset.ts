// Sets the text of a picture in real fonts, for formats that cannot leave that to their viewer.

import bidiFactory from "bidi-js";
import type { Font, Glyph, GlyphRun } from "fontkit";
import { leftOf, straighten } from "../../draw/geometry.ts";
import { graphemes } from "../../draw/labels/fonts.ts";
import {
  numberAttributes,
  svgElement,
  textOf,
  walkSvg,
  type SvgAttributes,
  type SvgElement,
} from "../../picture/svg.ts";
import { allowShaping, bitmapOf, fontFor, isColorFont, type Face } from "./fonts.ts";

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
/** How far from the baseline each decoration is drawn, in ems. */
const DECORATIONS = Object.entries({ underline: 0.12, "line-through": -0.27, overline: -0.85 });

/**
 * Replaces each `text` element with a group of shapes, and returns the characters that no font has.
 * If `keep` is given, it makes the element for each run that can stay real text.
 */
export function outlineText(
  svg: SvgElement,
  keep?: (run: ShapedRun, fill: SvgAttributes) => SvgElement,
): Set<string> {
  const missing = new Set<string>();
  walkSvg(svg, (node) => {
    if (node.name !== "text") return;
    straighten(node, svg);
    const { fill = "black", "fill-opacity": opacity, stroke } = node.attributes;
    const paint = { fill, "fill-opacity": opacity };
    const runs = typeset(node, missing);
    const haloPaint = { fill: "none", stroke, "stroke-width": node.attributes["stroke-width"] };
    const lines = DECORATIONS.filter(([name]) =>
      node.attributes["text-decoration"]?.includes(name),
    );
    node.children = [
      ...(stroke ? runs.flatMap((run) => shapesOf(run, haloPaint)) : []),
      ...runs.flatMap((run) =>
        keep && canStayText(run) ? [keep(run, paint)] : shapesOf(run, paint),
      ),
      ...runs.flatMap(({ x, y, size, width }) =>
        lines.map(([, offset]) => {
          const box = numberAttributes({ x, y: y + offset * size, width, height: size / 18 });
          return svgElement("rect", { ...box, ...paint });
        }),
      ),
    ];
    [node.name, node.attributes] = ["g", {}];
  });
  return missing;
}

function canStayText({ font, shaped: { direction, glyphs } }: ShapedRun): boolean {
  return !isColorFont(font) && direction !== "rtl" && glyphs.every(({ id }) => id > 0);
}

function shapesOf(run: ShapedRun, paint: SvgAttributes): SvgElement[] {
  const { font, shaped, size, stretch } = run;
  const unit = size / font.unitsPerEm;
  let pen = 0;
  return shaped.glyphs.flatMap((glyph, index) => {
    const { xAdvance = 0, xOffset = 0, yOffset = 0 } = shaped.positions[index] ?? {};
    const [x, y] = [run.x + (pen + xOffset) * unit * stretch, run.y - yOffset * unit];
    pen += xAdvance;
    const bitmap = bitmapOf(font, glyph);
    if (bitmap) {
      const box = { x, y: y - size * 0.93, width: xAdvance * unit * stretch, height: size * 1.17 };
      const href = `data:image/png;base64,${Buffer.from(bitmap).toString("base64")}`;
      return [svgElement("image", { ...numberAttributes(box), "xlink:href": href })];
    }
    const shape = ({ path }: Partial<Glyph>, colors: SvgAttributes): SvgElement[] => {
      const d = path?.transform(unit * stretch, 0, 0, -unit, x, y).toSVG();
      return d ? [svgElement("path", { d, ...colors })] : [];
    };
    if (!glyph.layers) return shape(glyph, paint);
    return glyph.layers.flatMap(({ glyph: layer, color: { red, green, blue, alpha } }) => {
      const fill = `#${Buffer.from([red, green, blue]).toString("hex")}`;
      return shape(layer, { fill, "fill-opacity": String(alpha / 255) });
    });
  });
}

/**
 * Lays out a `text` element as a browser would, and chooses a font for each character. Characters
 * that no font has are drawn as boxes, and added to `missing`.
 */
function typeset(node: SvgElement, missing: Set<string>): ShapedRun[] {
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
