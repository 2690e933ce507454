import {
  attribute,
  edgeCount,
  edgesOf,
  type Attributed,
  type Graph,
  type GraphNode,
  type Value,
} from "../dot/graph.ts";
import { isRecord, labelWords, nodeLabel } from "../dot/label.ts";
import { counted } from "../text/count.ts";
import { altOf } from "./alt.ts";

const MOST_NAMED = 12;
const LONGEST_NAME = 40;

/** What a picture says of itself, for those who cannot see it. */
export interface AccessibleText {
  title: string;
  description: string;
}

export function accessibleTextOf(graph: Graph): AccessibleText {
  return { title: altOf(graph), description: describe(graph) };
}

function describe(graph: Graph): string {
  const hidesSome = graph.assignments.some(({ name, value }) => name === "style" && hides(value));
  const visible = <Part extends Attributed>(parts: Part[]): Part[] =>
    hidesSome ? parts.filter((part) => !hides(attribute(part, "style"))) : parts;
  const nodes = visible([...graph.nodes.values()]);
  const chains = visible(graph.chains);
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

function hides(style: Value | undefined): boolean {
  return style?.text.includes("invis") ?? false;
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
