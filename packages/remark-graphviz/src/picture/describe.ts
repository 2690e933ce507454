import { altOf } from "../diagram/alt.ts";
import {
  attribute,
  edgeCount,
  edgesOf,
  type Attributed,
  type Graph,
  type GraphNode,
} from "../dot/graph.ts";
import { isRecord, labelWords, nodeLabel } from "../dot/label.ts";
import { counted } from "../text/count.ts";
import { element, type SvgElement } from "./svg.ts";

const MOST_NAMED = 12;
const LONGEST_NAME = 40;

/** Gives the picture a title, and a description for those who cannot see it. */
export function describeSvg(svg: SvgElement, graph: Graph): void {
  svg.children.unshift(
    element("title", {}, [altOf(graph)]),
    element("desc", {}, [description(graph)]),
  );
}

function isVisible(owner: Attributed): boolean {
  return !attribute(owner, "style")?.text.includes("invis");
}

function description(graph: Graph): string {
  const nodes = [...graph.nodes.values()].filter(isVisible);
  const chains = graph.chains.filter(isVisible);
  const edges = chains.reduce((sum, chain) => sum + edgeCount(chain), 0);
  const pairs: string[] = [];
  for (const chain of chains) {
    if (pairs.length === MOST_NAMED) break;
    for (const [tail, head] of edgesOf(chain)) {
      if (pairs.length === MOST_NAMED) break;
      const label = labelWords(attribute(chain, "label"), {});
      const pair = `${nameOf(tail.node)} ${graph.directed ? "to" : "and"} ${nameOf(head.node)}`;
      pairs.push(label ? `${pair} (${shorten(label)})` : pair);
    }
  }
  const kind = graph.directed ? "Directed graph" : "Graph";
  const nodeList = listed(nodes.length, "node", nodes.slice(0, MOST_NAMED).map(nameOf));
  return `${kind}. ${nodeList} ${listed(edges, "edge", pairs)}`;
}

function listed(count: number, noun: string, named: string[]): string {
  if (count === 0) return `No ${noun}s.`;
  const more = count > named.length ? `; and ${count - named.length} more` : "";
  return `${counted(count, noun)}: ${named.join("; ")}${more}.`;
}

function nameOf(node: GraphNode): string {
  const { text } = node.name;
  return shorten(labelWords(nodeLabel(node), { N: text }, isRecord(node)) || text);
}

function shorten(text: string): string {
  return text.length > LONGEST_NAME ? `${text.slice(0, LONGEST_NAME - 1)}…` : text;
}
