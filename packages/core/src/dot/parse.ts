import { LIMITS } from "../model/limits.ts";
import { Refusal, warning, type Finding } from "../model/problem.ts";
import {
  DefaultAttributes,
  OwnAttributes,
  type Assignment,
  type Kind,
  type Value,
} from "./attributes.ts";
import { Cursor } from "./cursor.ts";
import type { EdgeEnd, Graph, Subgraph } from "./graph.ts";
import { holdsGraph } from "./header.ts";
import { lex } from "./lex.ts";

interface Parsed {
  /** Absent when the text is empty or only a snippet. */
  graph?: Graph;
  findings: Finding[];
}

/** The line that includes a file in mdBook, MkDocs, Jinja, Liquid, Quarto or VitePress. */
const INCLUDE =
  /^\s*(?:\{\{\s*[#<]\s*include|\{%-?\s*include\w*|-+8<-+|\{!|<<<|<!--\s*@include:)\s*(?:"([^"\n]+)"|'([^'\n]+)'|([^\s:!}]{1,500}))[^\n]{0,200}(?:\n-+8<-+)?\s*$/;

/**
 * Parses DOT with Graphviz's grammar. Every diagram is parsed here first, because the engine
 * reports only the line of an error and ignores everything after the first graph.
 */
export function parseDot(dot: string): Parsed {
  const [, double, single, bare] = INCLUDE.exec(dot) ?? [];
  const included = double ?? single ?? bare;
  if (included !== undefined) {
    const message = `another tool's include is left as code; empty the fence, and give it the option file="${included}"`;
    return { findings: [warning("no-graph", message, 0)] };
  }
  const tokens = lex(dot);
  if (holdsGraph(tokens)) return new DotParser(new Cursor(tokens)).parse();
  const message =
    tokens.length === 1
      ? "the fence has no DOT in it, so it is left as code"
      : 'no graph here, so it is left as code; wrap it in "digraph { … }" or set render=false';
  return { findings: [warning("no-graph", message, tokens[0]?.start)] };
}

/** Parses DOT that is known to contain a graph. */
export function graphOf(dot: string): Graph {
  const { graph, findings } = parseDot(dot);
  if (!graph) throw new Refusal("no-graph", findings[0]?.message ?? "no graph");
  return graph;
}

interface SubgraphScope {
  subgraph: Subgraph;
  parent: SubgraphScope | undefined;
  defaults: Record<Kind, DefaultAttributes>;
  children: Map<string, SubgraphScope>;
}

function newScope(name: Value | undefined, at: number, parent?: SubgraphScope): SubgraphScope {
  const outer = parent?.defaults;
  const defaults = {
    graph: new DefaultAttributes(outer?.graph),
    node: new DefaultAttributes(outer?.node),
    edge: new DefaultAttributes(outer?.edge),
  };
  const inherited = defaults.graph.at(at);
  const own = new OwnAttributes();
  const subgraph: Subgraph = { name, own, inherited, nodes: new Set(), open: 0, close: 0 };
  return { subgraph, parent, defaults, children: new Map() };
}

class DotParser {
  private depth = 0;
  private readonly top = newScope(undefined, 0);
  private readonly graph: Graph = {
    directed: true,
    strict: false,
    root: this.top.subgraph,
    subgraphs: [],
    nodes: new Map(),
    chains: [],
    assignments: [],
  };

  constructor(private readonly tokens: Cursor) {}

  parse(): Parsed {
    this.graph.strict = this.tokens.take("strict");
    this.graph.directed = this.tokens.take("digraph");
    if (!this.graph.directed) this.tokens.expect("graph", '"graph" or "digraph"');
    if (this.tokens.atValue()) this.graph.root.name = this.tokens.value("a name");
    this.body(this.top);
    // People write "};" out of habit from C. It is harmless, so we accept it.
    this.tokens.take(";");
    const { kind, start } = this.tokens.peek();
    if (kind === "graph" || kind === "digraph" || kind === "strict") {
      throw new Refusal("syntax", "a second graph starts here; give each its own fence", start);
    }
    if (kind !== "end") throw new Refusal("syntax", "text after the graph's closing }", start);
    return { graph: this.graph, findings: this.tokens.findings };
  }

  private body(scope: SubgraphScope): void {
    const { start, end } = this.tokens.expect("{", '"{"');
    if (this.depth++ > LIMITS.subgraphDepth) {
      throw new Refusal("limit", `subgraphs nest more than ${LIMITS.subgraphDepth} deep`, start);
    }
    scope.subgraph.open ||= end;
    while (this.tokens.peek().kind !== "}") {
      if (this.tokens.peek().kind === "end")
        throw new Refusal("syntax", "this { is never closed", start);
      this.statement(scope);
      this.tokens.take(";");
    }
    scope.subgraph.close = this.tokens.expect("}", '"}"').start;
    this.depth--;
  }

  private statement(scope: SubgraphScope): void {
    const { kind, start } = this.tokens.peek();
    if (kind === "graph" || kind === "node" || kind === "edge") {
      this.tokens.skip(1);
      if (this.tokens.atValue() && this.tokens.peek(1).kind === "=") this.tokens.skip(2);
      if (this.tokens.peek().kind !== "[") this.tokens.fail(`"[" after the keyword ${kind}`);
      this.setDefaults(scope, kind, this.attributeLists(kind));
      return;
    }
    const first = this.tokens.atValue() ? this.tokens.value("a name") : undefined;
    if (first && this.tokens.take("=")) {
      this.setDefaults(scope, "graph", [this.assignment("graph", first)]);
      return;
    }
    const ends = this.group(scope, "a node, an attribute or a subgraph", first);
    const groups = [ends];
    while (this.takeEdge()) groups.push(this.group(scope, "a node or a subgraph after the edge"));
    const written = this.attributeLists(groups.length > 1 ? "edge" : "node");
    if (groups.length > 1) {
      const { end } = this.tokens.peek(-1);
      const inherited = scope.defaults.edge.at(end);
      this.graph.chains.push({ groups, own: new OwnAttributes(written), inherited, start, end });
    } else if (first) {
      for (const { node } of ends) node.own.add(written);
    }
  }

  private setDefaults(scope: SubgraphScope, kind: Kind, written: Assignment[]): void {
    for (const { name, value } of written) scope.defaults[kind].set(name, value);
    if (kind === "graph") scope.subgraph.own.add(written);
  }

  private takeEdge(): boolean {
    const { kind, start } = this.tokens.peek();
    if (kind !== "->" && kind !== "--") return false;
    if (kind === "->" && !this.graph.directed) {
      throw new Refusal("syntax", '"->" in an undirected graph; write "--", or "digraph"', start);
    }
    if (kind === "--" && this.graph.directed) {
      throw new Refusal("syntax", '"--" in a digraph; write "->", or "graph"', start);
    }
    return this.tokens.take(kind);
  }

  /** Reads a subgraph or a list of nodes. `first` is the first name, if it was already read. */
  private group(scope: SubgraphScope, expected: string, first?: Value): EdgeEnd[] {
    const { kind } = this.tokens.peek();
    if (!first && (kind === "subgraph" || kind === "{")) {
      return Array.from(this.subgraph(scope).nodes, (node) => ({ node }));
    }
    const ends = [this.edgeEnd(scope, first ?? this.tokens.value(expected))];
    while (this.tokens.take(","))
      ends.push(this.edgeEnd(scope, this.tokens.value("a node after the comma")));
    return ends;
  }

  private subgraph(parent: SubgraphScope): Subgraph {
    const named = this.tokens.take("subgraph") && this.tokens.atValue();
    const name = named ? this.tokens.value("a name") : undefined;
    let scope = name && parent.children.get(name.text);
    if (!scope) {
      scope = newScope(name, this.tokens.peek().start, parent);
      this.graph.subgraphs.push(scope.subgraph);
      if (name) parent.children.set(name.text, scope);
    }
    this.body(scope);
    return scope.subgraph;
  }

  private edgeEnd(scope: SubgraphScope, name: Value): EdgeEnd {
    let node = this.graph.nodes.get(name.text);
    if (!node) {
      node = { name, own: new OwnAttributes(), inherited: scope.defaults.node.at(name.start) };
      this.graph.nodes.set(name.text, node);
    }
    let enclosing: SubgraphScope | undefined = scope;
    for (; enclosing && !enclosing.subgraph.nodes.has(node); enclosing = enclosing.parent) {
      enclosing.subgraph.nodes.add(node);
    }
    if (!this.tokens.take(":")) return { node };
    const port = this.tokens.value("a port");
    if (!this.tokens.take(":")) return { node, port };
    const compass = this.tokens.value("a compass point");
    return { node, port: { ...port, text: `${port.text}:${compass.text}`, end: compass.end } };
  }

  private attributeLists(kind: Kind): Assignment[] {
    const written: Assignment[] = [];
    while (this.tokens.take("[")) {
      while (!this.tokens.take("]")) {
        const name = this.tokens.value('an attribute or "]"');
        if (!this.tokens.take("=")) this.tokens.fail(`"=" after ${name.text}`);
        written.push(this.assignment(kind, name));
        if (!this.tokens.take(",")) this.tokens.take(";");
      }
    }
    return written;
  }

  private assignment(kind: Kind, { text: name }: Value): Assignment {
    if (!this.tokens.atValue()) this.tokens.fail(`a value for ${name}`);
    const assignment = { kind, name, value: this.tokens.value("a value") };
    this.graph.assignments.push(assignment);
    return assignment;
  }
}
