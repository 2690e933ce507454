// Only a diagram that has a formula loads this file.

import type { LiteElement } from "@mathjax/src/js/adaptors/lite/Element.js";
import { liteAdaptor } from "@mathjax/src/js/adaptors/liteAdaptor.js";
import { HTMLDocument } from "@mathjax/src/js/handlers/html/HTMLDocument.js";
import { TeX } from "@mathjax/src/js/input/tex.js";
import "@mathjax/src/js/input/tex/ams/AmsConfiguration.js";
import "@mathjax/src/js/input/tex/boldsymbol/BoldsymbolConfiguration.js";
import "@mathjax/src/js/input/tex/braket/BraketConfiguration.js";
import "@mathjax/src/js/input/tex/cancel/CancelConfiguration.js";
import "@mathjax/src/js/input/tex/textmacros/TextMacrosConfiguration.js";
import { SVG } from "@mathjax/src/js/output/svg.js";
import type { MathSource } from "../../dot/math.ts";
import { parseSvg } from "../svg.ts";
import { flatten, type Formula } from "./flatten.ts";

/** None of these has a command for links, styles, or loading more code. */
const PACKAGES = ["base", "ams", "boldsymbol", "braket", "cancel", "textmacros"];

/**
 * Gives a function that typesets a formula, and throws on a TeX error. Each diagram gets its own,
 * because commands such as `\DeclareMathOperator` leave state behind.
 */
export function newTypesetter(): (source: MathSource) => Formula {
  const adaptor = liteAdaptor();
  const formatError = (_: unknown, { message }: { message: string }): never => {
    throw new Error(message);
  };
  const page = new HTMLDocument(adaptor.parse(""), adaptor, {
    InputJax: new TeX({ packages: PACKAGES, formatError }),
    OutputJax: new SVG({ fontCache: "none", linebreaks: { inline: false } }),
  });
  return ({ tex, display }) => {
    const container = page.convert(tex, { display }) as LiteElement;
    return flatten(parseSvg(adaptor.serializeXML(adaptor.firstChild(container) as LiteElement)));
  };
}
