import { Refusal } from "../model/problem.ts";
import type { RawOption } from "./info.ts";

const OPTION_COMMENT = /^\s*\/\/\s?\|\s?(.*)$/s;
const MYST_OPTION = /^\s*:([\w-]+:.*|\s.*|)$/s;
const RULE = /^---\s*$/;
/** YAML's mark that a value is on the next lines. */
const BLOCK_MARK = /^[|>][+\-\d]{0,2}$/;
/** Only the value of these may go on in the next line without a mark or a quote. */
const TEXT_KEY = /^(?:fig-)?(?:alt|cap|caption|title)$/;

/** A line of options without its `//|` or `:`, and its number in the fence. */
interface OptionLine {
  text: string;
  line: number;
}

/**
 * Takes the options out of a fence's first lines: a `---` block, `//|` comments, or in MyST
 * `:key: value` lines. Those lines are left empty, so that alt text is not hashed and line numbers
 * stay the same.
 */
export function takePreamble(
  lines: string[],
  isMyst: boolean,
): { options: RawOption[]; source: string } {
  const block: OptionLine[] = [];
  let index = lines.findIndex((line) => line.trim() !== "");
  if (RULE.test(lines[index]?.trim() ?? "")) {
    const [open, indent] = [index, lines[index]?.indexOf("-")];
    const close = lines.findIndex((line, i) => i > open && RULE.test(line.trim()));
    if (close < 0) throw new Refusal("option", 'the "---" block of options is never closed');
    for (; index <= close; index++)
      block.push({ text: lines[index]?.slice(indent) ?? "", line: index + 1 });
  }
  const comments: OptionLine[] = [];
  let mystBlockIndent = Infinity;
  for (; index >= 0 && index < lines.length; index++) {
    const line = lines[index] ?? "";
    const myst = isMyst ? MYST_OPTION.exec(line)?.[1] : undefined;
    if (myst && indentOf(myst) === 0)
      mystBlockIndent = BLOCK_MARK.test(myst.replace(/^.*?:/, "").trim())
        ? indentOf(line)
        : Infinity;
    const continued = indentOf(line) > mystBlockIndent ? line : undefined;
    const text = OPTION_COMMENT.exec(line)?.[1] ?? myst ?? continued;
    if (text !== undefined) comments.push({ text, line: index + 1 });
    else if (!/^\s*(?:\/\/|$)/.test(line)) break;
  }
  const rest = [...lines];
  for (const { line } of [...block, ...comments]) rest[line - 1] = "";
  const options = [...optionsIn(block, true), ...optionsIn(comments, false)];
  return { options, source: rest.join("\n") };
}

/** In a `---` block, an indented line is never an option of ours. */
function optionsIn(lines: OptionLine[], isBlock: boolean): RawOption[] {
  const options: RawOption[] = [];
  for (let index = 0; index < lines.length;) {
    const { text = "", line = 0 } = lines[index++] ?? {};
    const [, key, written] = /^([\w-]+)\s*(?:[:=](.*))?$/s.exec(text.trimStart()) ?? [];
    if (!key || (isBlock && indentOf(text) > 0)) continue;
    const first = written?.trim();
    const more =
      first === undefined ? [] : continuation(key, first, indentOf(text), lines, index, isBlock);
    index += more.length;
    // Line breaks in a value count for nothing, since it is shown on one line.
    const value = BLOCK_MARK.test(first ?? "")
      ? more.join(" ").trim()
      : unquote([first, ...more].join(" ").trim());
    options.push({ key, value: first === undefined ? first : value, line });
  }
  return options;
}

/** A value goes on for at most this many lines in search of its closing quote. */
const MOST_QUOTED_LINES = 50;

/** The further lines of a value that starts with `first`, from `lines[from]` on. */
function continuation(
  key: string,
  first: string,
  indent: number,
  lines: OptionLine[],
  from: number,
  isBlock: boolean,
): string[] {
  const isOption = (text: string): boolean => /^\s*[\w-]+\s*[:=]/.test(text);
  const quote = /^["']/.exec(first)?.[0];
  const isOpen =
    quote !== undefined &&
    !first.slice(1).replaceAll(`\\${quote}`, "").replaceAll("''", "").includes(quote);
  const more: string[] = [];
  for (let at = from; at < lines.length; at++) {
    const text = lines[at]?.text ?? "";
    const isInner = text.trim() === "" || indentOf(text) > indent;
    const belongs = isOpen
      ? more.length < MOST_QUOTED_LINES && (isInner || !isOption(text))
      : isInner &&
        (BLOCK_MARK.test(first) || (TEXT_KEY.test(key) && !quote && (isBlock || !isOption(text))));
    if (!belongs) break;
    more.push(text.trim());
    if (isOpen && text.trimEnd().endsWith(quote)) return more;
  }
  return isOpen ? [] : more;
}

function indentOf(text: string): number {
  return text.search(/\S/);
}

function unquote(value: string): string {
  if (/^'.*'$/s.test(value)) return value.slice(1, -1).replaceAll("''", "'");
  if (!/^".*"$/s.test(value)) return value;
  return value
    .slice(1, -1)
    .replace(/\\(["\\n])/g, (_, next: string) => (next === "n" ? "\n" : next));
}
