import {
  Attributed,
  directionOf,
  edgeCount,
  edgesOf,
  partsOf,
  type EdgeChain,
  type Graph,
  type GraphNode,
  type Kind,
} from "../dot/graph.ts";
import { tagValues } from "../dot/html.ts";
import { DEFAULT_FONT_SIZE, labelsOf, labelWords, nodeLabel } from "../dot/label.ts";
import { cached } from "../model/collections.ts";
import { ENGINES } from "../model/diagram.ts";
import { counted, startOf } from "../text/format.ts";

const MAX_LISTED = 12;
/** A short text can make millions of edges, far more than the engine can draw. */
const MAX_MERGED = 100_000;
const MAX_NAME_LENGTH = 40;

/** The description that screen readers get. */
export function describe(graph: Graph, math: boolean): string {
  const nameOf = (node: GraphNode): string => nodeWords(node, math);
  const nodes = visibleNodes(graph);
  const chains = withoutRepeats(graph).filter((chain) => chain.isVisible());
  const pairs: string[] = [];
  for (const chain of chains) {
    if (pairs.length === MAX_LISTED) break;
    const dir = directionOf(chain, graph);
    const joint = { forward: " to ", back: " to ", both: " to and from ", none: " and " }[dir];
    const label = labelWords(chain.get("label"), {}, math);
    for (const ends of edgesOf(chain)) {
      if (pairs.length === MAX_LISTED) break;
      const pair = (dir === "back" ? ends.reverse() : ends)
        .map(({ node }) => nameOf(node))
        .join(joint);
      pairs.push(label ? `${pair} (${shorten(label, math)})` : pair);
    }
  }
  const kind = graph.directed ? "Directed graph" : "Graph";
  const nodeList = listed(nodes.length, "node", nodes.slice(0, MAX_LISTED).map(nameOf));
  return `${kind}. ${nodeList} ${listed(countEdges(chains), "edge", pairs)}`;
}

function countEdges(chains: EdgeChain[]): number {
  return chains.reduce((sum, chain) => sum + edgeCount(chain), 0);
}

/** In a strict graph, a repeated edge only adds its attributes to the first. */
function withoutRepeats({ chains, strict, directed }: Graph): EdgeChain[] {
  if (!strict || countEdges(chains) > MAX_MERGED) return chains;
  const edges = new Map<string, EdgeChain>();
  for (const chain of chains) {
    for (const ends of edgesOf(chain)) {
      const names = ends.map(({ node }) => node.name.text);
      const key = JSON.stringify(directed ? names : names.sort());
      const { kind, inherited, start, end } = chain;
      const edge = { kind, start, end, groups: ends.map((one) => [one]) };
      const { own } = cached(edges, key, () => Object.assign(new Attributed(inherited), edge));
      for (const pair of chain.own) own.set(...pair);
    }
  }
  return [...edges.values()];
}

export function visibleNodes({ nodes }: Graph): GraphNode[] {
  return [...nodes.values()].filter((node) => node.isVisible());
}

function listed(count: number, noun: string, named: string[]): string {
  if (count === 0) return `No ${noun}s.`;
  const more = count > named.length ? `; and ${count - named.length} more` : "";
  return `${counted(count, noun)}: ${named.join("; ")}${more}.`;
}

function nodeWords(node: GraphNode, math: boolean): string {
  const { text } = node.name;
  const { value, record } = nodeLabel(node);
  return shorten(labelWords(value, { N: text }, math, record) || text, math);
}

function shorten(text: string, math: boolean): string {
  // Half a formula says nothing.
  if (math && text.includes("$")) return text;
  return text.length > MAX_NAME_LENGTH ? `${startOf(text, MAX_NAME_LENGTH - 1)}…` : text;
}

export const GENERIC_ALT = "Graphviz diagram";

/** Graph names that say nothing about a picture. */
const GENERIC_NAME = new RegExp(
  `^(?:[a-z]{0,2}|(?:my_?)?(?:(?:di|sub)?graph(?:viz|_?name)?|diagram|example|name|test|untitled|${ENGINES.join("|")}))_?\\d*$`,
  "i",
);
const MAX_IN_ALT = 5;

/** The alt text that a graph itself gives. */
export interface GraphAlt {
  text: string;
  /** The graph has no title, so the text is an English sentence that lists its first nodes. */
  listsNodes: boolean;
}

export function altOf(graph: Graph, math: boolean): GraphAlt {
  const name = graph.root.name?.text ?? "";
  const label = labelWords(graph.root.get("label"), { G: name }, math);
  const title = label || name.replace(/\s+/g, " ").trim();
  if (title && (title !== name || !GENERIC_NAME.test(name)))
    return { text: title, listsNodes: false };
  const nodes = visibleNodes(graph);
  const names = nodes.slice(0, MAX_IN_ALT).map((node) => nodeWords(node, math));
  if (nodes.length > names.length) names.push(`${nodes.length - names.length} more`);
  const last = names.pop();
  const list = `${names.length > 0 ? `${names.join(", ")} and ` : ""}${last ?? ""}`;
  return { text: last === undefined ? GENERIC_ALT : `${GENERIC_ALT} of ${list}`, listsNodes: true };
}

/** These attributes scale a whole picture. */
const SCALING = ["size", "dpi", "resolution"];

export interface ShownLabel {
  kind: Kind;
  words: string;
  /** The size of its smallest text, in points. It is unknown if the whole picture is scaled. */
  fontSize: number | undefined;
}

/** The labels that a picture shows. They are read from the DOT, because a PNG holds no text. */
export function shownLabels(graph: Graph, math: boolean): ShownLabel[] {
  const isScaled = SCALING.some((name) => graph.root.get(name));
  return partsOf(graph).flatMap((part) => {
    if (!part.isVisible()) return [];
    const name = part.kind === "edge" ? "" : (part.name?.text ?? "");
    const names = { N: name, G: name, E: "", T: "", H: "" };
    const fontSize = Number(part.text("fontsize")) || DEFAULT_FONT_SIZE;
    return labelsOf(part).flatMap(({ value, record }) => {
      const words = labelWords(value, names, math, record);
      const inTags = tagValues(value, "point-size").map(({ text }) => parseFloat(text) || fontSize);
      const smallest = inTags.reduce((a, b) => Math.min(a, b), fontSize);
      return words ? { kind: part.kind, words, fontSize: isScaled ? undefined : smallest } : [];
    });
  });
}
