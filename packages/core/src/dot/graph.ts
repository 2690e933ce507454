import type { Finding } from "../model/problem.ts";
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

const DIRECTIONS = ["forward", "back", "both", "none"] as const;

/** The attributes of a node, an edge statement or a subgraph. */
export class Attributed {
  constructor(
    /** Gives the default that applied where it first appears. */
    readonly inherited: (name: string) => Value | undefined,
    readonly own = new Map<string, Value>(),
  ) {}

  get(name: string): Value | undefined {
    return this.own.get(name) ?? this.inherited(name);
  }

  /** Graphviz mostly takes an empty attribute and a missing one alike. */
  text(name: string): string {
    return this.get(name)?.text ?? "";
  }

  /** Whether an attribute is true, in any of the ways that Graphviz accepts. */
  isOn(name: string): boolean {
    return /^(?:true|yes|[1-9])/i.test(this.text(name));
  }

  isVisible(): boolean {
    return !this.text("style").includes("invis");
  }
}

export interface GraphNode extends Attributed {
  kind: "node";
  name: Value;
}

export interface EdgeEnd {
  node: GraphNode;
  port?: Value | undefined;
}

/** One edge statement. It is not expanded, because `{a b c} -> {d e f}` multiplies the edges. */
export interface EdgeChain extends Attributed, Span {
  kind: "edge";
  /** Each end in one group is joined to each in the next. */
  groups: EdgeEnd[][];
}

export interface Subgraph extends Attributed {
  kind: "graph";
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
  /** What is legal, but surely not what the author meant. */
  warnings: Finding[];
}

/** Whether an attribute holds a link, as `URL`, `href` and `headURL` do. */
export function isLinkAttribute(name: string): boolean {
  return name.endsWith("URL") || name.endsWith("href");
}

export function isIconAttribute(name: string): boolean {
  return name === "image" || name === "shapefile";
}

export function isCluster(subgraph: Subgraph): boolean {
  return /^cluster/i.test(subgraph.name?.text ?? "") || subgraph.isOn("cluster");
}

/** Which ends of an edge have an arrow. */
export function directionOf(chain: Attributed, { directed }: Graph): (typeof DIRECTIONS)[number] {
  return DIRECTIONS.find((dir) => dir === chain.text("dir")) ?? (directed ? "forward" : "none");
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
export type Part = Subgraph | GraphNode | EdgeChain;

export function partsOf({ root, subgraphs, nodes, chains }: Graph): Part[] {
  return [root, ...subgraphs.filter(isCluster), ...nodes.values(), ...chains];
}
