// Gives a `text` element, which the engine made for a placeholder, the look of the real run.

import type { Point } from "../geometry.ts";
import type { Formula } from "../math/flatten.ts";
import { svgElement, type SvgElement } from "../svg.ts";
import { leftOf, mirroredAnchor, straighten } from "../text-place.ts";
import { fontOf, type Font } from "./fonts.ts";
import { measure } from "./measure.ts";
import type { Run } from "./runs.ts";

export interface PlacedRun extends Run {
  /** How far below the engine's baseline it stands, in points. */
  drop: number;
  rtl: boolean;
  /** The ems to leave free beside it, and its label's attribute. A run that has this may be moved. */
  room?: { label: string; ems: number } | undefined;
}

type Part = string | Formula;

/** Subscripts and superscripts are this much smaller, and are shifted down by these ems. */
const SCRIPT_SCALE = 0.7;
const SCRIPT_DROP = { sub: 0.16, sup: -0.33 };

function fontFor({ style }: Run): Font {
  const font = fontOf(style.fontname);
  return { ...font, bold: style.bold ?? font.bold, italic: style.italic ?? font.italic };
}

function partWidth(part: Part, font: Font): number {
  return typeof part === "string" ? measure(part, font).width : part.width;
}

/** In ems of the size that the engine knows. */
export function widthOf(run: Run, parts: Part[]): number {
  const font = fontFor(run);
  const width = parts.reduce((sum, part) => sum + partWidth(part, font), 0);
  return run.style.script ? width * SCRIPT_SCALE : width;
}

export function setRun(
  node: SvgElement,
  run: PlacedRun,
  parts: Part[],
  paths: Map<string, SvgElement>,
): void {
  const { attributes } = node;
  const { script } = run.style;
  const font = fontFor(run);
  const isPlain = parts.length === 1 && typeof parts[0] === "string";
  if (!isPlain) straighten(node, paths);
  const fullSize = Number(attributes["font-size"]);
  const size = script ? fullSize * SCRIPT_SCALE : fullSize;
  const drop = run.drop + (script ? SCRIPT_DROP[script] * fullSize : 0);
  const y = Number(attributes.y) + drop;

  attributes["font-family"] = font.css;
  if (font.bold) attributes["font-weight"] = "bold";
  if (font.italic) attributes["font-style"] = "italic";
  if (script)
    Object.assign(attributes, { "font-size": size.toFixed(2), "baseline-shift": undefined });
  if (drop !== 0 && attributes.y !== undefined) attributes.y = y.toFixed(2);
  if (run.rtl) {
    Object.assign(attributes, {
      direction: "rtl",
      "text-anchor": mirroredAnchor(attributes["text-anchor"]),
    });
  }
  if (isPlain) {
    Object.assign(attributes, fixedLength(run.text, font, size));
    return;
  }

  let x = leftOf(attributes, widthOf(run, parts) * fullSize);
  const children = (run.rtl ? [...parts].reverse() : parts).flatMap((part) => {
    const [left, width] = [x, partWidth(part, font) * size];
    x += width;
    if (typeof part !== "string") return formulaElements(part, [left, y], size, attributes);
    const centred = { "text-anchor": "middle", x: (left + width / 2).toFixed(2) };
    return svgElement("text", { ...attributes, ...centred, ...fixedLength(part, font, size) }, [
      part,
    ]);
  });
  Object.assign(node, svgElement("g", {}, children));
}

/** Pins a text to our width, if the viewer's font may have another. */
function fixedLength(text: string, font: Font, size: number): SvgElement["attributes"] {
  if (font.predictable) return {};
  const { width, sure } = measure(text, font);
  if (!sure || width === 0) return {};
  return { textLength: (width * size).toFixed(2), lengthAdjust: "spacingAndGlyphs" };
}

function formulaElements(
  { pathAt, texts }: Formula,
  [x, y]: Point,
  size: number,
  label: SvgElement["attributes"],
): SvgElement[] {
  const { fill = "black", "fill-opacity": opacity } = label;
  const d = pathAt(x, y, size);
  const outline = svgElement("path", { class: "math", fill, "fill-opacity": opacity, d });
  const lacking = texts.map((one) => {
    const place = {
      "text-anchor": "start",
      direction: undefined,
      x: (x + one.x * size).toFixed(2),
      y: (y + one.y * size).toFixed(2),
      "font-size": (one.size * size).toFixed(2),
    };
    return svgElement("text", { ...label, ...place }, [one.text]);
  });
  return d ? [outline, ...lacking] : lacking;
}
