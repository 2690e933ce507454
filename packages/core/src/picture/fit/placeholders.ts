import { cached } from "../../model/collections.ts";
import { utf8Length } from "../../text/encoding.ts";
import type { Formula } from "../math/flatten.ts";
import { Formulas } from "../math/formulas.ts";
import { findAll, textOf, walkSvg, type SvgElement } from "../svg.ts";
import { pathsById } from "../text-place.ts";
import { DEFAULT_FONT, fontOf, PLACEHOLDER_FONT, SYMBOL_FONT } from "./fonts.ts";
import { setRun, widthOf, type PlacedRun } from "./set-run.ts";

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
      const width = widthOf(run, this.partsOf(run)) + (run.room?.ems ?? 0);
      const placeholder = marker + filler(width - utf8Length(marker) * BYTE_WIDTH);
      this.runs.set(placeholder, run);
      return placeholder;
    });
  }

  /** Puts the real text and fonts into the engine's SVG. Maps what was given room to its label's attribute. */
  restore(svg: SvgElement): Map<SvgElement, string> {
    const real = (text: string): string =>
      text.replace(PLACEHOLDER, (found) => this.runs.get(found)?.text ?? found);
    const paths = pathsById(svg);
    const withRoom = new Map<SvgElement, string>();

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
      if (run) setRun(node, run, this.partsOf(run), paths);
      else attributes["font-family"] = fontOf(DEFAULT_FONT).css;
      const label = run?.room?.label;
      if (label) walkSvg(node, (part) => withRoom.set(part, label));
    }
    return withRoom;
  }

  private partsOf({ text }: PlacedRun): (string | Formula)[] {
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
