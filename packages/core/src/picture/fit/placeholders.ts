import { cached } from "../../model/collections.ts";
import { utf8Length } from "../../text/encoding.ts";
import { textOf, walkSvg, type SvgElement } from "../svg.ts";
import { DEFAULT_FONT, fontOf, type Font } from "./fonts.ts";
import { measure } from "./measure.ts";

/** The engine does not know this font, and so measures it as Times. */
export const PLACEHOLDER_FONT = "dotpair";

/** In Times these have one width in every style. The engine gives each non-ASCII byte 0.25. */
const FILLERS = [
  ["0", 0.5],
  ["(", 0.333],
  ["l", 0.278],
  [".", 0.25],
] as const;
const BYTE_WIDTH = 0.25;
const PLACEHOLDER = /[\u0100-\u{10ffff}][0(l.]*/gu;

interface LabelText {
  text: string;
  font: Font;
  /** In ems, when the text must be pinned to it. */
  pinned: number | undefined;
}

/**
 * The engine measures only ASCII, and in few fonts. So it lays out a stand-in for each line:
 * one character that says which line it is, and filler up to the line's true width.
 */
export class LabelPlaceholders {
  private readonly runs = new Map<string, LabelText>();
  private readonly byText = new Map<string, string>();
  private nextCode = 0x100;
  private taken: Set<string> | undefined;

  constructor(private readonly dot: string) {}

  for(text: string, font: Font): string {
    return cached(this.byText, `${JSON.stringify(font)}${text}`, () => {
      const { width, sure } = measure(text, font);
      const marker = this.newMarker();
      const placeholder = marker + filler(width - utf8Length(marker) * BYTE_WIDTH);
      this.runs.set(placeholder, {
        text,
        font,
        pinned: sure && !font.predictable ? width : undefined,
      });
      return placeholder;
    });
  }

  /** Puts the real text and fonts into the engine's SVG. */
  restore(svg: SvgElement): void {
    if (this.runs.size === 0) return;
    const real = (text: string): string =>
      text.replace(PLACEHOLDER, (found) => this.runs.get(found)?.text ?? found);

    walkSvg(svg, (node) => {
      const { name, attributes } = node;
      // A link's tooltip is its label, unless the author gives one.
      if (attributes["xlink:title"]) attributes["xlink:title"] = real(attributes["xlink:title"]);
      if (name !== "text" || attributes["font-family"] !== PLACEHOLDER_FONT) return;
      const { font = fontOf(DEFAULT_FONT), pinned } = this.runs.get(textOf(node)) ?? {};
      walkSvg(node, (part) => {
        part.children = part.children.map((child) =>
          typeof child === "string" ? real(child) : child,
        );
      });
      attributes["font-family"] = font.css;
      if (font.bold) attributes["font-weight"] = "bold";
      if (font.italic) attributes["font-style"] = "italic";
      if (pinned && attributes["baseline-shift"] === undefined) {
        attributes.textLength = (pinned * Number(attributes["font-size"])).toFixed(2);
        attributes.lengthAdjust = "spacingAndGlyphs";
      }
    });
  }

  /** The narrowest character left that the author's text does not hold. */
  private newMarker(): string {
    this.taken ??= new Set(this.dot);
    for (;;) {
      if (this.nextCode === 0xd800) this.nextCode = 0x10000;
      const marker = String.fromCodePoint(this.nextCode++);
      if (!this.taken.has(marker) && /\S/.test(marker)) return marker;
    }
  }
}

/** Filler that comes closest to a width, found by trying the last few characters every way. */
function filler(width: number): string {
  const zeroes = Math.max(0, Math.floor(width / 0.5) - 2);
  const best = { text: "", miss: Infinity };
  const extend = (text: string, left: number, from: number): void => {
    if (Math.abs(left) < best.miss) Object.assign(best, { text, miss: Math.abs(left) });
    if (left <= 0) return;
    for (const [index, [character, step]] of FILLERS.entries()) {
      if (index >= from) extend(text + character, left - step, index);
    }
  };
  extend("", width - zeroes * 0.5, 0);
  return "0".repeat(zeroes) + best.text;
}
