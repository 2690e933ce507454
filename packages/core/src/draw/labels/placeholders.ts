import { cached } from "../../model/collections.ts";
import {
  findAll,
  numberAttributes,
  svgElement,
  textOf,
  walkSvg,
  type SvgAttributes,
  type SvgElement,
} from "../../picture/svg.ts";
import { utf8Length } from "../../text/encoding.ts";
import { leftOf, mirroredAnchor, straighten, type Point } from "../geometry.ts";
import type { Formulas, Segment } from "../math/formulas.ts";
import type { Formula } from "../math/mathjax.ts";
import {
  DEFAULT_FONT,
  fontOf,
  measure,
  PLACEHOLDER_FONT,
  SYMBOL_FONT,
  type Font,
} from "./fonts.ts";
import type { TextRun } from "./lines.ts";

interface PlacedRun extends TextRun {
  /** How far below the engine's baseline it stands, in points. */
  drop: number;
  rtl: boolean;
  /** The ems to leave free beside it. */
  room: number;
  /** The attribute of its label, if that may be moved after the layout. */
  movable: string | undefined;
}

/** Subscripts and superscripts are this much smaller, and are shifted down by these ems. */
const SCRIPT_SCALE = 0.7;
const SCRIPT_DROP = { sub: 0.16, sup: -0.33 };

/** In Times these have the same width in every style. A non-ASCII byte counts as `BYTE_WIDTH`. */
const FILLERS = [
  ["0", 0.5],
  ["(", 0.333],
  ["l", 0.278],
  [".", 0.25],
] as const;
const BYTE_WIDTH = 0.25;
const PLACEHOLDER = /[\u0100-\u{10ffff}][0(l.]*/gu;

/**
 * The engine can measure only ASCII, and only in a few fonts. So it gets a placeholder for each
 * run: one character that identifies the run, and then filler up to the run's true width.
 */
export class LabelPlaceholders {
  private readonly runs = new Map<string, PlacedRun>();
  private readonly byText = new Map<string, string>();
  private nextCode = 0x100;
  private taken: Set<string> | undefined;

  constructor(
    private readonly dot: string,
    private readonly formulas?: Formulas,
  ) {}

  for(run: PlacedRun): string {
    return cached(this.byText, JSON.stringify(run), () => {
      const marker = this.newMarker();
      const width = widthOf(run, this.segmentsOf(run)) + run.room;
      const placeholder = marker + filler(width - utf8Length(marker) * BYTE_WIDTH);
      this.runs.set(placeholder, run);
      return placeholder;
    });
  }

  /** Puts the real text and fonts into the engine's SVG. Maps what may move to its attribute. */
  restore(svg: SvgElement): Map<SvgElement, string> {
    const real = (text: string): string =>
      text.replace(PLACEHOLDER, (found) => this.runs.get(found)?.text ?? found);
    const movables = new Map<SvgElement, string>();

    for (const node of findAll(svg, ({ name }) => name === "text" || name === "a")) {
      const { attributes } = node;
      const { "xlink:title": tooltip, "font-family": family } = attributes;
      // A link's tooltip is its label, unless the author gives one.
      if (tooltip) attributes["xlink:title"] = this.formulas?.asTex(real(tooltip)) ?? real(tooltip);
      if (family !== PLACEHOLDER_FONT) {
        // Firefox on Linux knows neither Times nor Helvetica, and would take a wider font.
        if (family && !SYMBOL_FONT.test(family)) attributes["font-family"] = fontOf(family).css;
        continue;
      }
      const run = this.runs.get(textOf(node));
      walkSvg(node, (part) => {
        part.children = part.children.map((child) =>
          typeof child === "string" ? real(child) : child,
        );
      });
      if (run) setRun(node, run, this.segmentsOf(run), svg);
      else attributes["font-family"] = fontOf(DEFAULT_FONT).css;
      const label = run?.movable;
      if (label) walkSvg(node, (part) => movables.set(part, label));
    }
    return movables;
  }

  private segmentsOf({ text }: PlacedRun): Segment[] {
    return this.formulas?.split(text) ?? [text];
  }

  /** Returns the next unused character that is not in the DOT. Low code points are narrowest. */
  private newMarker(): string {
    this.taken ??= new Set(this.dot);
    for (;;) {
      if (this.nextCode === 0xd800) this.nextCode = 0x10000;
      const marker = String.fromCodePoint(this.nextCode++);
      if (!this.taken.has(marker) && /\S/.test(marker)) return marker;
    }
  }
}

/** Builds the filler closest to a width, by trying every combination for the last characters. */
function filler(width: number): string {
  const zeroes = Math.max(0, Math.floor(width / 0.5) - 2);
  const best = { text: "", error: Infinity };
  const extend = (text: string, left: number, from: number): void => {
    if (Math.abs(left) < best.error) Object.assign(best, { text, error: Math.abs(left) });
    if (left <= 0) return;
    for (const [index, [character, step]] of FILLERS.entries()) {
      if (index >= from) extend(text + character, left - step, index);
    }
  };
  extend("", width - zeroes * 0.5, 0);
  return "0".repeat(zeroes) + best.text;
}

function fontFor({ style }: TextRun): Font {
  const font = fontOf(style.fontname);
  return { ...font, bold: style.bold ?? font.bold, italic: style.italic ?? font.italic };
}

function segmentWidth(segment: Segment, font: Font): number {
  return typeof segment === "string" ? measure(segment, font).width : segment.width;
}

/** In ems of the size that the engine knows. */
function widthOf(run: TextRun, segments: Segment[]): number {
  const font = fontFor(run);
  const width = segments.reduce((sum, segment) => sum + segmentWidth(segment, font), 0);
  return run.style.script ? width * SCRIPT_SCALE : width;
}

/** Gives a `text` element, which the engine made for a placeholder, the look of the real run. */
function setRun(node: SvgElement, run: PlacedRun, segments: Segment[], svg: SvgElement): void {
  const { attributes } = node;
  const { script } = run.style;
  const font = fontFor(run);
  const isPlain = segments.length === 1 && typeof segments[0] === "string";
  if (!isPlain) straighten(node, svg);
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
    attributes.direction = "rtl";
    attributes["text-anchor"] = mirroredAnchor(attributes["text-anchor"]);
  }
  if (isPlain) {
    Object.assign(attributes, fixedLength(run.text, font, size));
    return;
  }

  let x = leftOf(attributes, widthOf(run, segments) * fullSize);
  const children = (run.rtl ? [...segments].reverse() : segments).flatMap((segment) => {
    const [left, width] = [x, segmentWidth(segment, font) * size];
    x += width;
    if (typeof segment !== "string") return formulaElements(segment, [left, y], size, attributes);
    const centred = { "text-anchor": "middle", x: (left + width / 2).toFixed(2) };
    const length = fixedLength(segment, font, size);
    return svgElement("text", { ...attributes, ...centred, ...length }, [segment]);
  });
  Object.assign(node, svgElement("g", {}, children));
}

/** Pins a text to our width, if the viewer's font may have another. */
function fixedLength(text: string, font: Font, size: number): SvgAttributes {
  if (font.predictable) return {};
  const { width, sure } = measure(text, font);
  if (!sure || width === 0) return {};
  return { textLength: (width * size).toFixed(2), lengthAdjust: "spacingAndGlyphs" };
}

function formulaElements(
  { pathAt, texts }: Formula,
  [x, y]: Point,
  size: number,
  label: SvgAttributes,
): SvgElement[] {
  const { fill = "black", "fill-opacity": opacity } = label;
  const d = pathAt(x, y, size);
  const outline = svgElement("path", { class: "math", fill, "fill-opacity": opacity, d });
  const lacking = texts.map((one) => {
    const place = { x: x + one.x * size, y: y + one.y * size, "font-size": one.size * size };
    const start = { "text-anchor": "start", direction: undefined };
    return svgElement("text", { ...label, ...start, ...numberAttributes(place) }, [one.text]);
  });
  return d ? [outline, ...lacking] : lacking;
}
