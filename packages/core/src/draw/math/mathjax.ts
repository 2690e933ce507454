// Only a diagram that has a formula loads this file.

import type { LiteElement } from "@mathjax/src/js/adaptors/lite/Element.js";
import { liteAdaptor } from "@mathjax/src/js/adaptors/liteAdaptor.js";
import { HTMLDocument } from "@mathjax/src/js/handlers/html/HTMLDocument.js";
import { TeX } from "@mathjax/src/js/input/tex.js";
import "@mathjax/src/js/input/tex/ams/AmsConfiguration.js";
import BaseMethods from "@mathjax/src/js/input/tex/base/BaseMethods.js";
import "@mathjax/src/js/input/tex/boldsymbol/BoldsymbolConfiguration.js";
import "@mathjax/src/js/input/tex/braket/BraketConfiguration.js";
import "@mathjax/src/js/input/tex/cancel/CancelConfiguration.js";
import { Configuration } from "@mathjax/src/js/input/tex/Configuration.js";
import "@mathjax/src/js/input/tex/textmacros/TextMacrosConfiguration.js";
import { CommandMap } from "@mathjax/src/js/input/tex/TokenMap.js";
import { SVG } from "@mathjax/src/js/output/svg.js";
import svgpath from "svgpath";
import type { MathSource } from "../../dot/label.ts";
import { LIMITS } from "../../model/limits.ts";
import { Refusal } from "../../model/problem.ts";
import { elementsIn, numbersIn, parseSvg, textOf, type SvgElement } from "../../picture/svg.ts";

/** A typeset formula. Lengths are in ems, from the left end of its baseline. */
export interface Formula {
  width: number;
  height: number;
  depth: number;
  /** Its outline as path data, for a font size and a place. */
  pathAt: (x: number, y: number, size: number) => string;
  /** The characters that MathJax's font lacks. */
  texts: { text: string; x: number; y: number; size: number }[];
}

/** Everyday commands that these packages lack. */
const MACROS = {
  bm: String.raw`\boldsymbol`,
  mathbbm: String.raw`\mathbb`,
  ...Object.fromEntries(["N", "Z", "Q", "R", "C"].map((set) => [set, String.raw`\mathbb{${set}}`])),
  coloneqq: ":=",
  eqqcolon: "=:",
  llbracket: String.raw`\mathopen{[\![}`,
  rrbracket: String.raw`\mathclose{]\!]}`,
  argmax: String.raw`\operatorname*{arg\,max}`,
  argmin: String.raw`\operatorname*{arg\,min}`,
};
const commands = Object.entries(MACROS).map(([name, tex]) => [name, [BaseMethods.Macro, tex]]);
new CommandMap(
  "everyday",
  Object.fromEntries(commands) as ConstructorParameters<typeof CommandMap>[1],
);
Configuration.create("everyday", { handler: { macro: ["everyday"] } });

const COLOR = /^Undefined control sequence \\(?:text|f)?color/;
const COLOR_ADVICE = '; for colour, put the formula in <font color="…"> in an HTML label';
/** MathJax makes this many columns before it looks at any of them. */
const COLUMN_COUNT = /(?:at\*?\s*\}(?:\s*\[\w*\])?|\*)\s*\{\s*\d{4,}\s*\}/;

/** None of these has a command for links, styles, or loading more code. */
const PACKAGES = ["base", "ams", "boldsymbol", "braket", "cancel", "textmacros", "everyday"];

/**
 * Gives a function that typesets a formula, and throws on a TeX error. Each diagram gets its own,
 * because commands such as `\DeclareMathOperator` leave state behind.
 */
export function newTypesetter(): (source: MathSource) => Formula {
  const adaptor = liteAdaptor();
  const formatError = (_: unknown, { message }: { message: string }): never => {
    throw new Error(COLOR.test(message) ? message + COLOR_ADVICE : message);
  };
  const page = new HTMLDocument(adaptor.parse(""), adaptor, {
    InputJax: new TeX({ packages: PACKAGES, formatError }),
    OutputJax: new SVG({ fontCache: "none", linebreaks: { inline: false } }),
  });
  return ({ tex, display }) => {
    const tooLarge = (): never => {
      throw new Refusal("limit", `it is over the limit of ${LIMITS.formulaEms} ems`);
    };
    if (tex.includes("\\begin") && COLUMN_COUNT.test(tex)) tooLarge();
    const container = page.convert(tex, { display }) as LiteElement;
    const svg = parseSvg(adaptor.serializeXML(adaptor.firstChild(container) as LiteElement));
    const formula = flatten(svg);
    const sizes = [formula.width, formula.height, formula.depth];
    return sizes.every((size) => Math.abs(size) <= LIMITS.formulaEms) ? formula : tooLarge();
  };
}

type Path = ReturnType<typeof svgpath>;
/** Moves a path from an element's coordinates into those of the formula. */
type Place = (path: Path) => Path;

const UNITS_PER_EM = 1000;
/** MathJax leaves the width of a table's rules to its style sheet. */
const RULE_WIDTH = 70;

/** Only geometry is taken from MathJax's SVG, so no link, style or reference in it can get through. */
function flatten(svg: SvgElement): Formula {
  const [, top = 0, width, height = 0] = numbersIn(svg.attributes.viewBox);
  if (width === undefined) {
    throw new Error(
      String.raw`a label has no width to fill; use \begin{gathered} for several lines, and no \tag`,
    );
  }
  const outlines: string[] = [];
  const texts: Formula["texts"] = [];
  const visit = (node: SvgElement, outer: Place): void => {
    const { transform = "", "font-size": size = "0" } = node.attributes;
    const place: Place = (path) =>
      outer(node.name === "svg" ? clipped(path, node) : path.transform(transform));
    const outline = outlineOf(node);
    if (outline) outlines.push(place(svgpath(outline)).round(1).toString());
    if (node.name === "text") {
      const probe = place(svgpath(`M0 0L${parseFloat(size)} 0`)).scale(1 / UNITS_PER_EM);
      const [x = 0, y = 0, right = 0] = numbersIn(probe.toString());
      texts.push({ text: textOf(node), x, y, size: right - x });
    }
    for (const child of elementsIn(node)) visit(child, place);
  };
  for (const child of elementsIn(svg)) visit(child, (path) => path);

  return {
    width: width / UNITS_PER_EM,
    height: -top / UNITS_PER_EM,
    depth: (height + top) / UNITS_PER_EM,
    pathAt: (x, y, size) =>
      svgpath(outlines.join(""))
        .scale(size / UNITS_PER_EM)
        .translate(x, y)
        .round(2)
        .toString(),
    texts,
  };
}

function outlineOf({ name, attributes }: SvgElement): string | undefined {
  const at = (key: string): number => Number(attributes[key] ?? 0);
  const thickness = Number(attributes["stroke-width"] ?? RULE_WIDTH);
  if (name === "path") return attributes.d;
  if (name === "line") return bar([at("x1"), at("y1")], [at("x2"), at("y2")], thickness);
  if (name !== "rect") return undefined;
  const [left, right] = [at("x"), at("x") + at("width")];
  const [low, high] = [at("y"), at("y") + at("height")];
  const isFrame = attributes.fill === "none" || attributes["data-frame"] !== undefined;
  if (isFrame) {
    const across = [low, high].map((y) =>
      bar([left - thickness / 2, y], [right + thickness / 2, y], thickness),
    );
    return [...across, ...[left, right].map((x) => bar([x, low], [x, high], thickness))].join("");
  }
  const middle = (low + high) / 2;
  return bar([left, middle], [right, middle], high - low);
}

/** A line as a filled shape. It winds as the font's glyphs do, so that an overlap leaves no hole. */
function bar([x1, y1]: [number, number], [x2, y2]: [number, number], thickness: number): string {
  const share = thickness / 2 / (Math.hypot(x2 - x1, y2 - y1) || 1);
  const [dx, dy] = [(y1 - y2) * share, (x2 - x1) * share];
  return `M${x1 + dx} ${y1 + dy}L${x2 + dx} ${y2 + dy}L${x2 - dx} ${y2 - dy}L${x1 - dx} ${y1 - dy}Z`;
}

/**
 * An inner `svg` cuts the straight part of a stretched sign to length. For a straight part, moving
 * its points into the frame does the same.
 */
function clipped(path: Path, { attributes }: SvgElement): Path {
  const [left = 0, top = 0, width = 0, height = 0] = numbersIn(attributes.viewBox);
  const inside = (value: number, isX: boolean): number =>
    Math.min(Math.max(value, isX ? left : top), isX ? left + width : top + height);
  return path
    .abs()
    .unshort()
    .iterate((segment) => {
      const [command, ...values] = segment;
      const moved = values.map((value, index) => inside(value, command !== "V" && index % 2 === 0));
      Object.assign(segment, [command, ...moved]);
    })
    .translate(Number(attributes.x ?? 0) - left, Number(attributes.y ?? 0) - top);
}
