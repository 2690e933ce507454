import { Refusal, warning, type Finding } from "../model/problem.ts";
import type { Value } from "./graph.ts";
import { isKeyword, type Token } from "./lex.ts";

/** The attributes whose value is a number. */
const MEASURES = /(?:size|width|height|sep|margin|pad|len|distance|angle|dpi|orientation|rotate)$/;
const UNITS = /^(?:pts?|px|in|inch|inches|cm|mm|r?em|deg|dpi)$/i;

/** Steps through the tokens. On a wrong token, it throws an error that says what was expected. */
export class Cursor {
  protected readonly findings: Finding[] = [];
  protected index = 0;

  constructor(private readonly tokens: Token[]) {}

  atValue(): boolean {
    return ["name", "string", "number", "html"].includes(this.peek().kind);
  }

  value(expected: string): Value {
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

  expect(kind: Token["kind"], expected: string): Token {
    if (!this.take(kind)) this.fail(expected);
    return this.peek(-1);
  }

  fail(expected: string): never {
    const { kind, text, start } = this.peek();
    if (kind === "bad") throw new Refusal("syntax", text, start);
    // The second half of a split value is no attribute, so the split is the cause.
    const split = this.findings.at(-1);
    if (split?.at === this.peek(-2).start) throw new Refusal("syntax", split.message, split.at);
    let found = kind === "end" ? "the end" : JSON.stringify(text.slice(0, 40));
    if (isKeyword(kind)) found += ", a keyword; put it in quotes";
    throw new Refusal("syntax", `syntax error: expected ${expected}, but found ${found}`, start);
  }
}
