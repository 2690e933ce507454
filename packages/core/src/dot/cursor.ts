import { Refusal, warning, type Finding } from "../model/problem.ts";
import type { Value } from "./attributes.ts";
import { isKeyword, type Token } from "./lex.ts";

/** Steps through tokens, and says what was expected where another stands. */
export class Cursor {
  readonly findings: Finding[] = [];
  private index = 0;

  constructor(private readonly tokens: Token[]) {}

  skip(count: number): void {
    this.index += count;
  }

  atValue(): boolean {
    const { kind } = this.peek();
    return kind === "name" || kind === "string" || kind === "number" || kind === "html";
  }

  value(wanted: string): Value {
    if (!this.atValue()) this.fail(wanted);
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
    const message = `${text}${next.text} is read as two names, ${text} and ${next.text}; quote it`;
    this.findings.push(warning("split-name", message, start));
  }

  peek(ahead = 0): Token {
    return this.tokens[this.index + ahead] ?? { kind: "end", text: "", start: 0, end: 0 };
  }

  take(kind: Token["kind"]): boolean {
    if (this.peek().kind !== kind) return false;
    this.index++;
    return true;
  }

  expect(kind: Token["kind"], wanted: string): Token {
    if (!this.take(kind)) this.fail(wanted);
    return this.peek(-1);
  }

  fail(wanted: string): never {
    const { kind, text, start } = this.peek();
    if (kind === "bad") throw new Refusal("syntax", text, start);
    let found = kind === "end" ? "the end" : JSON.stringify(text.slice(0, 40));
    if (isKeyword(kind)) found += ", a keyword; put it in quotes";
    throw new Refusal("syntax", `syntax error: expected ${wanted}, but found ${found}`, start);
  }
}
