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
import type { MathSource } from "../../dot/math.ts";
import { LIMITS } from "../../model/limits.ts";
import { Refusal } from "../../model/problem.ts";
import { parseSvg } from "../svg.ts";
import { flatten, type Formula } from "./flatten.ts";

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
