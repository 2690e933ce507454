import { attribute, type Graph } from "../../dot/graph.ts";
import { replaceLabelMath, writtenLabels } from "../../dot/label.ts";
import { warning, type Finding } from "../../model/problem.ts";

/** Only common commands are looked for, because `\n` or `\l` before a word is ordinary DOT. */
const TEX =
  /\\(?:\(|(?:frac|sqrt|text|math[a-z]+|sum|int|cdot|times|left|alpha|beta|gamma|delta|theta|lambda|mu|nu|pi|rho|sigma)(?![a-z]))/;

/** Between dollar signs, any command counts that cannot be one of DOT's escapes. */
const IN_FORMULA =
  /(?:^|[^\\])\\(?:[a-kmo-qs-z][a-z]+|(?:[ln]eq?|[lr]angle|l?dots|land|lor|ln|log|neg|nabla|rightarrow|Gamma|Delta|Theta|Lambda|Pi|Sigma|Phi|Psi|Omega)(?![a-z]))/;
/** Without `math` these are still legible, so they may be meant as text. */
const POWER_OR_INDEX = /[\w)]\^[\w{]|\w_\{|^ *[a-z]_\w\b/;
const DOLLAR_PAIR = /\\[^]|\$((?:\\[^]|[^\\$])+)\$(?![\w{(])/g;

/** Warns of TeX that is not typeset, because Graphviz would draw it garbled or as plain text. */
export function texFindings(graph: Graph, math: boolean): Finding[] {
  const texts = [
    ...writtenLabels(graph),
    ...[...graph.nodes.values()].flatMap((node) => (attribute(node, "label") ? [] : node.name)),
  ];
  return texts.flatMap((value) => {
    const text = math ? replaceLabelMath(value, () => " ") : value.text;
    const [formula] =
      [...text.matchAll(DOLLAR_PAIR)].find(
        ([, tex = ""]) =>
          TEX.test(tex) || IN_FORMULA.test(tex) || (math && POWER_OR_INDEX.test(tex)),
      ) ?? [];
    const found = math ? (TEX.exec(text)?.[0] ?? formula) : formula;
    const advice = math
      ? "is in no formula; put it between dollar signs, with no space just inside them"
      : String.raw`is not typeset; set the option math, or write \$ for a dollar sign`;
    return found ? warning("math", `${found} ${advice}`, value.start) : [];
  });
}
