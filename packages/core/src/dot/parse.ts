import { cached, countWhile } from "../model/collections.ts";
import { LIMITS } from "../model/limits.ts";
import { Refusal, warning, type Finding } from "../model/problem.ts";
import { applyEdits, type Edit } from "../text/edit.ts";
import { nearest } from "../text/suggest.ts";
import {
  Attributed,
  type Assignment,
  type EdgeChain,
  type EdgeEnd,
  type Graph,
  type GraphNode,
  type Kind,
  type Subgraph,
  type Value,
} from "./graph.ts";
import { isKeyword, lex, type Token } from "./lex.ts";

/** The text is empty or only a snippet. That is no error: its fence stays code. */
function noGraph(message: string, at = 0): Refusal {
  const finding = warning("no-graph", message, at);
  return Object.assign(new Refusal(finding.rule, message), { finding });
}

/** The line that includes a file in mdBook, MkDocs, Jinja, Liquid, Quarto or VitePress. */
const INCLUDE =
  /^\s*(?:\{\{\s*[#<]\s*include|\{%-?\s*include\w*|-+8<-+|\{!|<<<|<!--\s*@include:)\s*(?:"([^"\n]+)"|'([^'\n]+)'|([^\s:!}]{1,500}))[^\n]{0,200}(?:\n-+8<-+)?\s*$/;

/**
 * Parses DOT with Graphviz's grammar. Every diagram is parsed here first, because the engine
 * reports only the line of an error and ignores everything after the first graph.
 */
export function graphOf(dot: string): Graph {
  const [, double, single, bare] = INCLUDE.exec(dot) ?? [];
  const included = double ?? single ?? bare;
  if (included !== undefined) {
    const cure = `empty the fence, and give it the option file="${included}"`;
    throw noGraph(`another tool's include is left as code; ${cure}`);
  }
  const tokens = lex(dot);
  if (holdsGraph(tokens)) return new DotParser(tokens).parse(dot);
  if (tokens.length === 1) throw noGraph("the fence has no DOT in it, so it is left as code");
  const cure = 'wrap it in "digraph { … }" or set render=false';
  throw noGraph(`no graph here, so it is left as code; ${cure}`, tokens[0]?.start);
}

/** The graph that a graph's text gives after some edits. */
export function edited(graph: Graph, edits: Edit[]): Graph {
  return edits.length > 0 ? graphOf(applyEdits(graph.dot, edits)) : graph;
}

/**
 * Whether the tokens are a graph, rather than a snippet such as `a -> b` in a note about DOT.
 * Throws a `Refusal` if they were clearly meant as a graph but do not start like one.
 */
function holdsGraph(tokens: Token[]): boolean {
  const start = tokens[0]?.kind === "strict" ? 1 : 0;
  const first = tokens[start];
  if (!first) return false;
  if (first.kind === "digraph") return true;
  if (first.kind === "graph" && tokens[start + 1]?.kind !== "[") return true;

  const startsGraph = ({ kind }: Token, index: number): boolean =>
    (kind === "graph" || kind === "digraph") && isBeforeBrace(tokens, index);
  if (tokens.some(startsGraph)) {
    if (first.kind === "bad") throw new Refusal("syntax", first.text, first.start);
    throw new Refusal("syntax", "text before the graph; make it a // comment", first.start);
  }
  if (first.kind === "name" && isBeforeBrace(tokens, start)) {
    const guess = nearest(first.text, ["digraph", "graph"], 3);
    const advice = guess ? `did you mean "${guess}"?` : 'a graph starts with "graph" or "digraph"';
    throw new Refusal("syntax", `unknown keyword "${first.text}"; ${advice}`, first.start);
  }
  return start === 1;
}

/** Whether the token at `index` is followed by `{`, directly or after a name. */
function isBeforeBrace(tokens: Token[], index: number): boolean {
  const next = tokens[index + 1]?.kind;
  const named = next === "name" || next === "string" || next === "number";
  return tokens[index + (named ? 2 : 1)]?.kind === "{";
}

/** A subgraph while it is being read. */
interface Scope {
  subgraph: Subgraph;
  parent: Scope | undefined;
  /** Every default that was ever set here, so that no node needs a copy of those at its place. */
  defaults: Record<Kind, Map<string, Value[]>>;
  children: Map<string, Scope>;
}

function newScope(name: Value | undefined, at: number, parent?: Scope): Scope {
  const frame = { kind: "graph" as const, name, nodes: new Set<GraphNode>(), open: 0, close: 0 };
  const subgraph = Object.assign(new Attributed(defaultsAt(at, "graph", parent)), frame);
  const defaults = { graph: new Map(), node: new Map(), edge: new Map() };
  return { subgraph, parent, defaults, children: new Map() };
}

function defaultsAt(offset: number, kind: Kind, innermost?: Scope): Attributed["inherited"] {
  return (name) => {
    for (let scope = innermost; scope; scope = scope.parent) {
      const values = scope.defaults[kind].get(name);
      const last = values?.[countWhile(values, ({ start }) => start < offset) - 1];
      if (last) return last;
    }
    return undefined;
  };
}

/** The attributes whose value is a number. */
const MEASURES = /(?:size|width|height|sep|margin|pad|len|distance|angle|dpi|orientation|rotate)$/;
const UNITS = /^(?:pts?|px|in|inch|inches|cm|mm|r?em|deg|dpi)$/i;

/** On a wrong token, it throws an error that says what was expected. */
class DotParser {
  private index = 0;
  private readonly warnings: Finding[] = [];
  private depth = 0;
  private directed = true;
  private readonly subgraphs: Subgraph[] = [];
  private readonly nodes = new Map<string, GraphNode>();
  private readonly chains: EdgeChain[] = [];
  private readonly assignments: Assignment[] = [];

  constructor(private readonly tokens: Token[]) {}

  parse(dot: string): Graph {
    const strict = this.take("strict");
    this.directed = this.take("digraph");
    if (!this.directed) this.expect("graph", '"graph" or "digraph"');
    const top = newScope(this.atValue() ? this.value("a name") : undefined, 0);
    this.body(top);
    // People write "};" out of habit from C. It is harmless, so we accept it.
    this.take(";");
    const { kind, start } = this.peek();
    if (kind === "graph" || kind === "digraph" || kind === "strict") {
      throw new Refusal("syntax", "a second graph starts here; give each its own fence", start);
    }
    if (kind !== "end") throw new Refusal("syntax", "text after the graph's closing }", start);
    const { directed, subgraphs, nodes, chains, assignments, warnings } = this;
    const root = top.subgraph;
    return { dot, directed, strict, root, subgraphs, nodes, chains, assignments, warnings };
  }

  private body(scope: Scope): void {
    const { start, end } = this.expect("{", '"{"');
    if (this.depth++ > LIMITS.subgraphDepth) {
      throw new Refusal("limit", `subgraphs nest more than ${LIMITS.subgraphDepth} deep`, start);
    }
    scope.subgraph.open ||= end;
    while (this.peek().kind !== "}") {
      if (this.peek().kind === "end") throw new Refusal("syntax", "this { is never closed", start);
      this.statement(scope);
      this.take(";");
    }
    scope.subgraph.close = this.expect("}", '"}"').start;
    this.depth--;
  }

  private statement(scope: Scope): void {
    const { kind, start } = this.peek();
    if (kind === "graph" || kind === "node" || kind === "edge") {
      this.index++;
      if (this.atValue() && this.peek(1).kind === "=") this.index += 2;
      if (this.peek().kind !== "[") this.fail(`"[" after the keyword ${kind}`);
      this.setDefaults(scope, kind, this.attributeLists());
      return;
    }
    const first = this.atValue() ? this.value("a name") : undefined;
    if (first && this.take("=")) {
      this.setDefaults(scope, "graph", new Map([this.assignment(first)]));
      return;
    }
    const ends = this.group(scope, "a node, an attribute or a subgraph", first);
    const groups = [ends];
    while (this.takeEdge()) groups.push(this.group(scope, "a node or a subgraph after the edge"));
    const written = this.attributeLists();
    if (groups.length > 1) {
      const { end } = this.peek(-1);
      const attributes = new Attributed(defaultsAt(end, "edge", scope), written);
      this.chains.push(Object.assign(attributes, { kind: "edge" as const, groups, start, end }));
    } else if (first) {
      for (const { node } of ends) for (const pair of written) node.own.set(...pair);
    }
  }

  private setDefaults(scope: Scope, kind: Kind, written: Map<string, Value>): void {
    for (const [name, value] of written) {
      cached(scope.defaults[kind], name, () => []).push(value);
      if (kind === "graph") scope.subgraph.own.set(name, value);
    }
  }

  private takeEdge(): boolean {
    const { kind, start } = this.peek();
    if (kind !== "->" && kind !== "--") return false;
    if (kind === "->" && !this.directed) {
      throw new Refusal("syntax", '"->" in an undirected graph; write "--", or "digraph"', start);
    }
    if (kind === "--" && this.directed) {
      throw new Refusal("syntax", '"--" in a digraph; write "->", or "graph"', start);
    }
    return this.take(kind);
  }

  /** Reads a subgraph or a list of nodes. `first` is the first name, if it was already read. */
  private group(scope: Scope, expected: string, first?: Value): EdgeEnd[] {
    const { kind } = this.peek();
    if (!first && (kind === "subgraph" || kind === "{")) {
      return Array.from(this.subgraph(scope).nodes, (node) => ({ node }));
    }
    const ends = [this.edgeEnd(scope, first ?? this.value(expected))];
    while (this.take(",")) ends.push(this.edgeEnd(scope, this.value("a node after the comma")));
    return ends;
  }

  private subgraph(parent: Scope): Subgraph {
    const named = this.take("subgraph") && this.atValue();
    const name = named ? this.value("a name") : undefined;
    let scope = name && parent.children.get(name.text);
    if (!scope) {
      scope = newScope(name, this.peek().start, parent);
      this.subgraphs.push(scope.subgraph);
      if (name) parent.children.set(name.text, scope);
    }
    this.body(scope);
    return scope.subgraph;
  }

  private edgeEnd(scope: Scope, name: Value): EdgeEnd {
    const node = cached(this.nodes, name.text, (): GraphNode => {
      const attributes = new Attributed(defaultsAt(name.start, "node", scope));
      return Object.assign(attributes, { kind: "node" as const, name });
    });
    let enclosing: Scope | undefined = scope;
    for (; enclosing && !enclosing.subgraph.nodes.has(node); enclosing = enclosing.parent) {
      enclosing.subgraph.nodes.add(node);
    }
    if (!this.take(":")) return { node };
    const port = this.value("a port");
    if (!this.take(":")) return { node, port };
    const compass = this.value("a compass point");
    return { node, port: { ...port, text: `${port.text}:${compass.text}`, end: compass.end } };
  }

  private attributeLists(): Map<string, Value> {
    const written = new Map<string, Value>();
    while (this.take("[")) {
      while (!this.take("]")) {
        const name = this.value('an attribute or "]"');
        if (!this.take("=")) this.fail(`"=" after ${name.text}`);
        written.set(...this.assignment(name));
        if (!this.take(",")) this.take(";");
      }
    }
    return written;
  }

  private assignment({ text: name }: Value): [string, Value] {
    const value = this.value(`a value for ${name}`);
    this.assignments.push({ name, value });
    return [name, value];
  }

  private atValue(): boolean {
    return ["name", "string", "number", "html"].includes(this.peek().kind);
  }

  private value(expected: string): Value {
    if (!this.atValue()) this.fail(expected);
    const { kind, text, start, end } = this.peek();
    this.index++;
    const value = { text, html: kind === "html", start, end };
    if (kind === "number") this.checkNumber(value);
    while ((kind === "string" || kind === "html") && this.take("+")) {
      const more = this.expect(this.peek().kind === "html" ? "html" : "string", "a string after +");
      Object.assign(value, { text: value.text + more.text, html: false, end: more.end });
    }
    return value;
  }

  private checkNumber({ text, start, end }: Value): void {
    const next = this.peek();
    const joined = next.start === end && (next.kind === "name" || next.text.startsWith("."));
    if (!joined) return;
    const isMeasure = this.peek(-2).kind === "=" && MEASURES.test(this.peek(-3).text);
    const cure = isMeasure && UNITS.test(next.text) ? "drop the unit" : "quote it";
    const message = `${text}${next.text} is read as two names, ${text} and ${next.text}; ${cure}`;
    this.warnings.push(warning("split-name", message, start));
  }

  private peek(ahead = 0): Token {
    return this.tokens[this.index + ahead] ?? { kind: "end", text: "", start: 0, end: 0 };
  }

  private take(kind: Token["kind"]): boolean {
    if (this.peek().kind !== kind) return false;
    this.index++;
    return true;
  }

  private expect(kind: Token["kind"], expected: string): Token {
    if (!this.take(kind)) this.fail(expected);
    return this.peek(-1);
  }

  private fail(expected: string): never {
    const { kind, text, start } = this.peek();
    if (kind === "bad") throw new Refusal("syntax", text, start);
    // The second half of a split value is no attribute, so the split is the cause.
    const split = this.warnings.at(-1);
    if (split?.at === this.peek(-2).start) throw new Refusal("syntax", split.message, split.at);
    let found = kind === "end" ? "the end" : JSON.stringify(text.slice(0, 40));
    if (isKeyword(kind)) found += ", a keyword; put it in quotes";
    throw new Refusal("syntax", `syntax error: expected ${expected}, but found ${found}`, start);
  }
}
