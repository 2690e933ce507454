import { Refusal } from "../model/problem.ts";
import type { RawOption } from "./info.ts";

const OPTION_COMMENT = /^\s*\/\/\s?\|\s?(.*)$/s;
const MYST_OPTION = /^\s*:([\w-]+:.*)$/s;
const RULE = /^---\s*$/;

/**
 * Takes the options out of a fence's first lines: a `---` block, `//|` comments, or in MyST
 * `:key: value` lines. Those lines are left empty, so that alt text is not hashed and line numbers
 * stay the same.
 */
export function takePreamble(
  lines: string[],
  isMyst: boolean,
): { options: RawOption[]; source: string } {
  const rest = [...lines];
  const options: RawOption[] = [];
  const take = (index: number, text: string): void => {
    rest[index] = "";
    const [, key, value] = /^([\w-]+)\s*(?:[:=](.*))?$/s.exec(text) ?? [];
    if (key) options.push({ key, value: value && unquote(value.trim()), line: index + 1 });
  };

  let index = lines.findIndex((line) => line.trim() !== "");
  if (RULE.test(lines[index]?.trim() ?? "")) {
    const [open, indent] = [index, lines[index]?.indexOf("-")];
    const close = lines.findIndex((line, i) => i > open && RULE.test(line.trim()));
    if (close < 0) throw new Refusal("option", 'the "---" block of options is never closed');
    for (; index <= close; index++) take(index, lines[index]?.slice(indent) ?? "");
  }
  for (; index >= 0 && index < lines.length; index++) {
    const line = lines[index] ?? "";
    const text =
      OPTION_COMMENT.exec(line)?.[1] ?? (isMyst ? MYST_OPTION.exec(line)?.[1] : undefined);
    if (text !== undefined) take(index, text.trimStart());
    else if (!/^\s*(?:\/\/|$)/.test(line)) break;
  }
  return { options, source: rest.join("\n") };
}

function unquote(value: string): string {
  if (/^'.*'$/s.test(value)) return value.slice(1, -1).replaceAll("''", "'");
  if (!/^".*"$/s.test(value)) return value;
  return value
    .slice(1, -1)
    .replace(/\\(["\\n])/g, (_, next: string) => (next === "n" ? "\n" : next));
}
