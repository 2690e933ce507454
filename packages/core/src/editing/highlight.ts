import { isKeyword, lex, type Token } from "../dot/lex.ts";
import type { Span } from "../text/edit.ts";

interface Highlight extends Span {
  kind: "keyword" | "node" | "attribute" | "value" | "string" | "operator" | "comment";
}

/** A `---` block of options at the start of a fence. */
export const OPTION_BLOCK = /^\s*---[ \t]*\n[^]*?(?:\n[ \t]*---|$)/;

/** Blanks that block, so that offsets stay as they are. */
export function withoutOptionBlock(source: string): string {
  return source.replace(OPTION_BLOCK, (block) => " ".repeat(block.length));
}

/** Says what each part of some DOT is. The DOT may be broken or half typed. */
export function highlights(source: string): Highlight[] {
  const found: Highlight[] = [];
  const tokens = lex(withoutOptionBlock(source));
  let [end, inList] = [0, false];
  for (const [index, token] of tokens.entries()) {
    // The lexer skips only white space and comments.
    const skipped = source.slice(end, token.kind === "end" ? source.length : token.start);
    const start = end + skipped.search(/\S/);
    if (start >= end) found.push({ kind: "comment", start, end: start + skipped.trim().length });
    end = Math.max(end, token.end);
    if (token.kind === "[" || token.kind === "]") inList = token.kind === "[";
    const kind = kindOf(tokens, index, inList);
    if (kind) found.push({ start: token.start, end: token.end, kind });
  }
  return found;
}

function kindOf(tokens: Token[], index: number, inList: boolean): Highlight["kind"] | undefined {
  const [before, kind = "end", after] = [-1, 0, 1].map((step) => tokens[index + step]?.kind);
  if (isKeyword(kind)) return "keyword";
  if (kind === "->" || kind === "--") return "operator";
  if (!["name", "number", "string", "html"].includes(kind)) return undefined;
  if (before === "=" || before === "+")
    return kind === "name" || kind === "number" ? "value" : "string";
  if (inList || after === "=") return "attribute";
  return [":", "graph", "digraph", "subgraph"].includes(before ?? "") ? "value" : "node";
}
