import { HTML_TAGS } from "../diagram/lint/vocabulary.ts";
import { edgesOf, partsOf, type EdgeEnd, type Graph, type Part, type Value } from "../dot/graph.ts";
import { htmlPieces } from "../dot/html.ts";
import { isRecord, labelsOf, nodeLabel, type Label } from "../dot/label.ts";
import { Refusal } from "../model/problem.ts";
import { hasBareAmpersand } from "../text/entities.ts";
import { didYouMean } from "../text/suggest.ts";
import type { Layout } from "./graphviz.ts";

/** sfdp reports this error for every graph, but still draws the graph completely. */
export const HARMLESS_ERROR = "remove_overlap: Graphviz not built with triangulation library";

/** Throws a `Refusal` if the engine reported an error. Adds the place and cause when known. */
export function checkLayout({ svg, error: raw }: Layout, graph: Graph): void {
  const error = raw.replace(/\s+/g, " ").trim();
  if (svg && (error === "" || error.startsWith(HARMLESS_ERROR))) return;

  const subject = /^in label of ((?:node|edge|graph) .*)/.exec(error)?.[1];
  if (subject) throw labelRefusal(subject, graph);
  if (error.startsWith("bad label format")) throw recordRefusal(graph);
  if (/^lost .* edge$/.test(error)) throw lostEdgeRefusal(error, graph);
  if (error.includes("-n flag") || error.includes("has no position")) {
    const node = [...graph.nodes.values()].find((candidate) => !candidate.get("pos"));
    const which = node ? `, and "${node.name.text}" has none` : "";
    throw new Refusal("engine", `nop needs a pos on every node${which}`, node?.name.start);
  }
  if (/out of bounds|unreachable|null function|Aborted|call stack/.test(error)) {
    throw new Refusal("engine", `Graphviz crashed on this graph (${error}); try another engine`);
  }
  throw new Refusal("engine", `Graphviz failed: ${error || "it gave no picture"}`);
}

function lostEdgeRefusal(error: string, { chains }: Graph): Refusal {
  for (const chain of chains) {
    for (const edge of edgesOf(chain)) {
      const names = edge.map(({ node }) => node.name.text);
      const matches = (ends: string[]): boolean =>
        `lost ${ends.join(" ")} edge`.replace(/\s+/g, " ") === error;
      if (!matches(names) && !matches([...names].reverse())) continue;
      const message = `Graphviz cannot draw the edge from "${names.join('" to "')}": ${lostEdgeAdvice(edge)}`;
      return new Refusal("engine", message, chain.start);
    }
  }
  return new Refusal("engine", `Graphviz failed: ${error}`);
}

function lostEdgeAdvice(ends: EdgeEnd[]): string {
  const records = ends.filter(({ node }) => isRecord(node));
  if (records.length === 0) return "try it without ports, rank=same or splines";
  const cause = records.some(({ port }) => port)
    ? "it cannot reach some ports of a record, or join records in one rank"
    : "it cannot join records in one rank";
  return `${cause}, so use shape=plain with an HTML <table> label`;
}

function labelRefusal(subject: string, graph: Graph): Refusal {
  const htmlLabels = (part: Part): Value[] =>
    labelsOf(part).flatMap(({ value }) => (value.html ? value : []));
  const parts = partsOf(graph).filter((part) => htmlLabels(part).length > 0);
  const labels = parts.filter((part) => matchesSubject(part, subject, graph)).flatMap(htmlLabels);
  const [fault] = labels.flatMap(htmlFault);
  const cause = fault?.cause ?? "check its nesting: TABLE holds TR, TR holds TD, and none is empty";
  const named = subject.replace(/^graph %\d+$/, "the graph");
  const at = fault?.at ?? labels[0]?.start;
  return new Refusal("label", `bad HTML label of ${named}: ${cause}`, at);
}

function matchesSubject(part: Part, subject: string, { directed }: Graph): boolean {
  const same = (name: string): boolean => `${part.kind} ${name}`.replace(/\s+/g, " ") === subject;
  if (part.kind !== "edge") return same(part.name?.text ?? subject.replace(/^graph (?=%)/, ""));
  for (const [tail, head] of edgesOf(part)) {
    if (same(`${tail.node.name.text} ${directed ? "->" : "--"} ${head.node.name.text}`))
      return true;
  }
  return false;
}

function htmlFault({ text, start }: Value): { cause: string; at: number }[] {
  const open: { name: string; at: number }[] = [];
  for (const piece of htmlPieces(text)) {
    const at = start + 1 + piece.start;
    for (const { 0: found, index } of text.slice(piece.start, piece.end).matchAll(/&[#\w]*;?/g)) {
      if (!hasBareAmpersand(found)) continue;
      const unknown = `unknown entity "${found}"; write the character itself`;
      return [{ cause: found.endsWith(";") ? unknown : 'write "&" as &amp;', at: at + index }];
    }
    if (piece.type === "text") continue;
    const { type, name } = piece;
    if (!HTML_TAGS.includes(name)) {
      const suggestion = didYouMean(name, HTML_TAGS, name.length > 3 ? 1 : 0);
      return [{ cause: `Graphviz has no tag <${name}>${suggestion}`, at }];
    }
    if (type === "open") open.push({ name, at });
    if (type !== "close") continue;
    if (open.at(-1)?.name === name) open.pop();
    else if (open.some((tag) => tag.name === name)) break;
    else return [{ cause: `</${name}> closes nothing`, at }];
  }
  return open.slice(-1).map(({ name, at }) => {
    const advice = /^(?:br|img|hr|vr)$/.test(name) ? `; write <${name}/>` : "";
    return { cause: `<${name}> is never closed${advice}`, at };
  });
}

function recordRefusal({ nodes }: Graph): Refusal {
  const isBroken = ({ record, value }: Label): boolean =>
    record && !value.html && !isBalanced(value.text);
  const node = [...nodes.values()].find((candidate) => isBroken(nodeLabel(candidate)));
  const which = node ? ` of node ${node.name.text}` : "";
  const message = `bad record label${which}: { } and < > must pair up; put \\ before one that is text`;
  return new Refusal("label", message, node && nodeLabel(node).value.start);
}

function isBalanced(record: string): boolean {
  // Reduce the label to its structure, with "x" for a field's text and "g" for a group.
  let shape = record.replace(/\\[^]/g, "x").replace(/<[^<>{}|]*>/g, "x");
  shape = shape.replace(/\s/g, "").replace(/[^{}|<>]+/g, "x");
  const fields = String.raw`[xg]?(?:\|[xg]?)*`;
  const group = new RegExp(String.raw`\{${fields}\}`, "g");
  for (let before = ""; before !== shape;) [before, shape] = [shape, shape.replace(group, "g")];
  return new RegExp(`^${fields}$`).test(shape);
}
