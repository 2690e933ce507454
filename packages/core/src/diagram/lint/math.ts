import { attribute, type Graph } from "../../dot/graph.ts";
import { replaceLabelMath, writtenLabels } from "../../dot/label.ts";
import { warning, type Finding } from "../../model/problem.ts";

/** Only common commands are looked for, because `\n` or `\l` before a word is ordinary DOT. */
const TEX =
  /\\(?:\(|(?:frac|sqrt|text|math[a-z]+|sum|int|cdot|times|left|alpha|beta|gamma|delta|theta|lambda|mu|nu|pi|rho|sigma)(?![a-z]))/;

/** Warns of TeX that is in no formula, because Graphviz would draw it garbled. */
export function strayTexFindings(graph: Graph): Finding[] {
  const texts = [
    ...writtenLabels(graph),
    ...[...graph.nodes.values()].flatMap((node) => (attribute(node, "label") ? [] : node.name)),
  ];
  return texts.flatMap((value) => {
    const [command] = TEX.exec(replaceLabelMath(value, () => " ")) ?? [];
    const advice = "put it between dollar signs, with no space just inside them";
    return command ? warning("math", `${command} is in no formula; ${advice}`, value.start) : [];
  });
}
