import type { Span } from "../text/edit.ts";

/** A name or an attribute's value, with its position in the DOT text. */
export interface Value extends Span {
  text: string;
  html: boolean;
}

export type Kind = "graph" | "node" | "edge";

export interface Assignment {
  name: string;
  value: Value;
}

export interface Attributed {
  own: Map<string, Value>;
  /** Gives the default that applied where the node, edge or subgraph first appears. */
  inherited: (name: string) => Value | undefined;
}

export interface GraphNode extends Attributed {
  name: Value;
}

export interface EdgeEnd {
  node: GraphNode;
  port?: Value | undefined;
}

/** One edge statement. It is not expanded, because `{a b c} -> {d e f}` multiplies the edges. */
export interface EdgeChain extends Attributed, Span {
  /** Each end in one group is joined to each in the next. */
  groups: EdgeEnd[][];
}

export interface Subgraph extends Attributed {
  name?: Value | undefined;
  /** Its own nodes and those of its subgraphs. */
  nodes: Set<GraphNode>;
  /** The offset just after its first `{`. */
  open: number;
  /** The offset of its last `}`. */
  close: number;
}

/** A parsed DOT text, with Graphviz's rules for defaults applied. */
export interface Graph {
  /** The text that all offsets are into. */
  dot: string;
  directed: boolean;
  /** Whether edges between the same nodes are one edge. */
  strict: boolean;
  root: Subgraph;
  subgraphs: Subgraph[];
  nodes: Map<string, GraphNode>;
  chains: EdgeChain[];
  /** Every `name=value`, in the order written. */
  assignments: Assignment[];
}

const DIRECTIONS = ["forward", "back", "both", "none"] as const;

export function attribute(owner: Attributed, name: string): Value | undefined {
  return owner.own.get(name) ?? owner.inherited(name);
}

/** An attribute's text. Graphviz takes an empty one and a missing one alike. */
export function attributeText(owner: Attributed, name: string): string {
  return attribute(owner, name)?.text ?? "";
}

/** Whether an attribute is true, in any of the ways that Graphviz accepts. */
export function isOn(owner: Attributed, name: string): boolean {
  return /^(?:true|yes|[1-9])/i.test(attributeText(owner, name));
}

/** Whether an attribute holds a link, as `URL`, `href` and `headURL` do. */
export function isLinkAttribute(name: string): boolean {
  return name.endsWith("URL") || name.endsWith("href");
}

export function isIconAttribute(name: string): boolean {
  return name === "image" || name === "shapefile";
}

export function isInvisible(owner: Attributed): boolean {
  return attributeText(owner, "style").includes("invis");
}

export function isCluster(subgraph: Subgraph): boolean {
  return /^cluster/i.test(subgraph.name?.text ?? "") || isOn(subgraph, "cluster");
}

/** Which ends of an edge have an arrow. */
export function directionOf(chain: Attributed, { directed }: Graph): (typeof DIRECTIONS)[number] {
  const written = attribute(chain, "dir")?.text;
  return DIRECTIONS.find((dir) => dir === written) ?? (directed ? "forward" : "none");
}

export function* edgesOf(chain: EdgeChain): Generator<[tail: EdgeEnd, head: EdgeEnd]> {
  for (const [index, heads] of chain.groups.entries()) {
    for (const tail of chain.groups[index - 1] ?? []) for (const head of heads) yield [tail, head];
  }
}

export function edgeCount({ groups }: EdgeChain): number {
  return groups.reduce((sum, heads, i) => sum + heads.length * (groups[i - 1]?.length ?? 0), 0);
}

/** Something that Graphviz draws: the root graph, a cluster, a node or an edge statement. */
export type Part =
  | { kind: "graph"; owner: Subgraph }
  | { kind: "node"; owner: GraphNode }
  | { kind: "edge"; owner: EdgeChain };

export function isPoint({ kind, owner }: Part): boolean {
  return kind === "node" && attributeText(owner, "shape") === "point";
}

export function partsOf(graph: Graph): Part[] {
  const frames = [graph.root, ...graph.subgraphs.filter(isCluster)];
  return [
    ...frames.map((owner): Part => ({ kind: "graph", owner })),
    ...Array.from(graph.nodes.values(), (owner): Part => ({ kind: "node", owner })),
    ...graph.chains.map((owner): Part => ({ kind: "edge", owner })),
  ];
}
