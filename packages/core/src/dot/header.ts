import { Refusal } from "../model/problem.ts";
import { nearest } from "../text/suggest.ts";
import type { Token } from "./lex.ts";

/**
 * Tells a graph from a snippet such as `a -> b`, which notes about DOT are full of.
 * Refuses what was plainly meant as a graph but does not start as one.
 */
export function holdsGraph(tokens: Token[]): boolean {
  const start = tokens[0]?.kind === "strict" ? 1 : 0;
  const first = tokens[start];
  if (!first) return false;
  if (first.kind === "digraph") return true;
  if (first.kind === "graph" && tokens[start + 1]?.kind !== "[") return true;

  if (tokens.some(({ kind }, i) => (kind === "graph" || kind === "digraph") && opens(tokens, i))) {
    if (first.kind === "bad") throw new Refusal("syntax", first.text, first.start);
    throw new Refusal("syntax", "text before the graph; make it a // comment", first.start);
  }
  if (first.kind === "name" && opens(tokens, start)) {
    const guess = nearest(first.text, ["digraph", "graph"], 3);
    const mend = guess ? `did you mean "${guess}"?` : 'a graph starts with "graph" or "digraph"';
    throw new Refusal("syntax", `unknown keyword "${first.text}"; ${mend}`, first.start);
  }
  return start === 1;
}

/** Whether a `{` follows, at once or after a name. */
function opens(tokens: Token[], index: number): boolean {
  const next = tokens[index + 1]?.kind;
  const named = next === "name" || next === "string" || next === "number";
  return tokens[index + (named ? 2 : 1)]?.kind === "{";
}
