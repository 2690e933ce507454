import type { Span } from "../text/edit.ts";
import { isAscii } from "../text/encoding.ts";
import { codePointName } from "../text/format.ts";
import { lineEnd, lineStart, lineStarts } from "../text/lines.ts";

export const KEYWORDS = ["strict", "graph", "digraph", "subgraph", "node", "edge"] as const;
type Keyword = (typeof KEYWORDS)[number];
type Punctuation = "{" | "}" | "[" | "]" | "=" | ";" | "," | ":" | "+" | "->" | "--";

export interface Token extends Span {
  /** `bad` is text that Graphviz cannot read, and its `text` then says why. */
  kind: Keyword | Punctuation | "name" | "number" | "string" | "html" | "bad" | "end";
  /** A string's content, as Graphviz stores it. */
  text: string;
}

const SPACE_OR_COMMENT = /[ \t\r\n]+|(?:#|\/\/)[^\n]*|\/\*[^]*?\*\//y;
const NAME = /[A-Za-z_\x80-\uffff][\w\x80-\uffff]*/y;
const STRING = /"[^"\\]*(?:\\[^][^"\\]*)*"/y;
const NUMBER = /-?(?:\d+(?:\.\d*)?|\.\d+)/y;
const BARE_COLOR = /[ \t]*#[\da-f]{3,8}\b/iy;
const BACKWARD_EDGE = 'DOT has no "<-" or "<->"; write "->" with [dir=back] or [dir=both]';
const CURLY_QUOTE = /[\u2018\u2019\u201a\u201c\u201d\u201e]/;
// Word processors turn "--" and "->" into these. A dash between letters may be part of a name.
const TYPOGRAPHIC_EDGE = /^[\u2010-\u2015\u2212\u2192\u27f6]+$/;
const DASH = /[\u2010-\u2015\u2212]/;

export function isKeyword(word: string): word is Keyword {
  return (KEYWORDS as readonly string[]).includes(word);
}

/** Splits DOT as Graphviz does. Never fails: the last token is `end`, and any may be `bad`. */
export function lex(dot: string): Token[] {
  const tokens: Token[] = [];
  let end = 0;
  for (let at = skipSpace(dot, 0); at < dot.length; at = skipSpace(dot, end)) {
    // Graphviz would read everything from "<-" to the next ">" as a node's name.
    const backward = dot.startsWith("<-", at) && tokens.at(-1)?.kind !== "=";
    const token = backward ? bad(BACKWARD_EDGE, at, at + 2) : readToken(dot, at);
    tokens.push(token);
    end = token.end;
    if (token.kind === "=" && matchAt(BARE_COLOR, dot, end))
      tokens.push(bad('"#" starts a comment; put the colour in quotes', end, end));
  }
  tokens.push({ kind: "end", text: "", start: end, end });
  return tokens;
}

/** What a sticky pattern matches at an offset. It is empty if there is no match. */
function matchAt(pattern: RegExp, dot: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.test(dot) ? dot.slice(at, pattern.lastIndex) : "";
}

/** One pattern for all of it would overflow the stack on millions of comments. */
function skipSpace(dot: string, at: number): number {
  for (let skipped; (skipped = matchAt(SPACE_OR_COMMENT, dot, at));) at += skipped.length;
  return at;
}

function readToken(dot: string, start: number): Token {
  const first = dot.charAt(start);
  const sign = first === "-" ? dot.slice(start, start + 2) : first;
  if ("{}[]=;,:+".includes(sign) || sign === "->" || sign === "--")
    return { kind: sign as Punctuation, text: sign, start, end: start + sign.length };
  const name = matchAt(NAME, dot, start);
  if (name) {
    const [word, end] = [name.toLowerCase(), start + name.length];
    const kind = isKeyword(word) ? word : "name";
    const fault = isAscii(name) ? undefined : typographicFault(name, dot[end], start);
    return fault ?? { kind, text: name, start, end };
  }
  if (first === '"') return readString(dot, start);
  if (first === "<") return readHtml(dot, start);
  if (dot.startsWith("/*", start)) return bad("this comment is never closed", start, dot.length);
  const number = matchAt(NUMBER, dot, start);
  if (number) return { kind: "number", text: number, start, end: start + number.length };
  const hint =
    first === "'"
      ? "DOT strings take double quotes"
      : 'put the whole name in quotes, as in "my-node"';
  return bad(`unexpected character ${describeCharacter(first)}; ${hint}`, start, start + 1);
}

/** Finds curly quotes and dashes, which Graphviz would silently read as letters. */
function typographicFault(name: string, next: string | undefined, at: number): Token | undefined {
  const end = at + name.length;
  const quote = CURLY_QUOTE.exec(name);
  if (quote) {
    const message = `curly quote ${describeCharacter(quote[0])} outside a string; use a straight "`;
    return bad(message, at + quote.index, end);
  }
  const last = name.slice(-1);
  if (TYPOGRAPHIC_EDGE.test(name) || (next === ">" && DASH.test(last))) {
    return bad(`${describeCharacter(last)} is not an edge; write -> or --`, end - 1, end);
  }
  return undefined;
}

function readString(dot: string, start: number): Token {
  const quoted = matchAt(STRING, dot, start);
  if (!quoted) return bad("this string is never closed", start, dot.length);
  // Only an escaped line end or quote is decoded here. Other escapes are for labels.
  const text = quoted.slice(1, -1).replace(/\\(?:\n|("))|(\\[^])/g, "$1$2");
  return { kind: "string", text, start, end: start + quoted.length };
}

function readHtml(dot: string, start: number): Token {
  for (let at = start, depth = 0; at < dot.length; at++) {
    if (dot[at] === "<") depth++;
    else if (dot[at] === ">" && --depth === 0) {
      return { kind: "html", text: dot.slice(start + 1, at), start, end: at + 1 };
    }
  }
  return bad("this HTML label is never closed; write a < in its text as &lt;", start, dot.length);
}

function bad(why: string, start: number, end: number): Token {
  return { kind: "bad", text: why, start, end };
}

function describeCharacter(character: string): string {
  const code = codePointName(character);
  if (character < " " || character === "\x7f") return code;
  return character < "\x80" ? `"${character}"` : `${character} (${code})`;
}

// These characters come from web pages and input methods. Graphviz reads them as letters.
const ODD_SPACE = /[\u00a0\u2000-\u200a\u202f\u205f\u3000]/g;
const INVISIBLE = /[\u200b\u2060\ufeff]/g;

/**
 * Returns the DOT as it is drawn and hashed, and the number of lines cut from its start. Picture
 * names depend on the result, so it must never change.
 */
export function normaliseDot(source: string): { dot: string; skippedLines: number } {
  const text = cleanSpaces(source.replace(/\r\n?/g, "\n"));
  const first = text.search(/[^ \t\n]/);
  if (first < 0) return { dot: "", skippedLines: 0 };
  let last = text.length - 1;
  while (" \t\n".includes(text.charAt(last))) last--;
  const start = lineStart(text, first);
  const skippedLines = lineStarts(text.slice(0, start)).length - 1;
  return { dot: text.slice(start, lineEnd(text, last)), skippedLines };
}

function cleanSpaces(dot: string): string {
  const clean = (text: string): string => text.replace(ODD_SPACE, " ").replace(INVISIBLE, "");
  if (clean(dot) === dot) return dot;
  let result = "";
  let from = 0;
  for (const { kind, start, end } of lex(dot)) {
    if (kind !== "string" && kind !== "html") continue;
    result += clean(dot.slice(from, start)) + dot.slice(start, end);
    from = end;
  }
  return result + clean(dot.slice(from));
}
