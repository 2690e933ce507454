import { Refusal } from "../model/problem.ts";
import { nearest } from "../text/suggest.ts";
import type { Token } from "./lex.ts";

/**
 * Whether the tokens are a graph, rather than a snippet such as `a -> b` in a note about DOT.
 * Throws a `Refusal` if they were clearly meant as a graph but do not start like one.
 */
export function holdsGraph(tokens: Token[]): boolean {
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
