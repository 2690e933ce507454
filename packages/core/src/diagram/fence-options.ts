import { LAYOUT_ENGINES } from "../model/diagram.ts";
import { Refusal, type Finding } from "../model/problem.ts";
import { valueFault } from "../options/check.ts";
import { fenceEntries, stepEntries, type FenceOptions } from "../options/schema.ts";
import { themeFault, type Settings } from "../options/settings.ts";
import { LINE_END } from "../text/lines.ts";
import { nearest } from "../text/suggest.ts";
import { infoOptions, languageOf, readMystInfo, type RawOption } from "./info.ts";

type Key = keyof typeof fenceEntries;
type OptionFinding = Finding & { line: number };

export const OPTION_KEYS = Object.keys(fenceEntries) as Key[];
const NON_STEP_KEYS = OPTION_KEYS.filter((key) => !(key in stepEntries));
const TIME_KEYS: Key[] = ["delay", "duration"];
/** Other tools use these keys too, as in `zoom=2`. An invalid value is ignored, not reported. */
const SHARED_KEYS: Key[] = ["zoom", "step", "class"];
/** Too many words of other tools are one letter away from these, such as `path` and `tree`. */
const UNSUGGESTED_KEYS: Key[] = [...SHARED_KEYS, "math", "tred"];
/** These keys look like typos of ours, but other tools use them. */
const FOREIGN_KEYS = ["weight", "files", "fill", "all"];

/** Quarto's and Sphinx's names for our options. */
const ALIASES = new Map([
  ["fig-cap", "caption"],
  ["fig-alt", "alt"],
]);
const MYST_ALIASES = new Map([...ALIASES, ["layout", "engine"], ["graphviz_dot", "engine"]]);

/** Reads the options on a fence's opening line and in its first lines. The rest is its source. */
export function readFenceOptions(
  info: string,
  lines: string[],
  settings: Settings,
): { options: FenceOptions; findings: OptionFinding[]; source: string } {
  const language = languageOf(info, settings.languages);
  const myst = readMystInfo(info);
  const aliases = myst ? MYST_ALIASES : ALIASES;
  const renamed = (written: RawOption[]): RawOption[] =>
    written.map((option) => ({ ...option, key: aliases.get(option.key) ?? option.key }));
  const inInfo = myst?.file
    ? [{ key: "file", value: myst.file, line: 0 }]
    : renamed(infoOptions(info));
  const checked = checkFenceOptions(language, inInfo, settings);
  // A fence with `render=false` may contain anything, even a "---" that is never closed.
  if (checked.options.render === false) return { ...checked, source: "" };
  const { options, source } = takePreamble(lines, myst !== undefined);
  return { ...checkFenceOptions(language, [...inInfo, ...renamed(options)], settings), source };
}

/**
 * Option lines in the file that `file=` names do not count, and are hashed as the comments that they
 * are. Gives the file's DOT, and a warning for the first option that is not in effect anyway.
 */
export function readIncluded(
  text: string,
  settings: Settings & FenceOptions,
): { dot: string; findings: OptionFinding[] } {
  const { options, source } = takePreamble(text.split(LINE_END), false);
  const ignored = options.find((option) =>
    Object.entries(checkFenceOptions(undefined, [option], settings).options).some(
      ([key, value]) => settings[key as Key] !== value,
    ),
  );
  const message = `"${ignored?.key ?? ""}" in a DOT file counts only for draw; set it on the fence that names the file, or in the config`;
  return {
    dot: /^\s*---\s/.test(text) ? source : text,
    findings: ignored ? [{ severity: "warning", rule: "option", message, line: ignored.line }] : [],
  };
}

/** Checks a fence's options. Later ones win. A language that names an engine chooses it. */
function checkFenceOptions(
  language: string | undefined,
  written: RawOption[],
  settings: Settings,
): { options: FenceOptions; findings: OptionFinding[] } {
  const engine = LAYOUT_ENGINES.find((name) => name === language && name !== "dot");
  const options: Record<string, unknown> = engine ? { engine } : {};
  const findings: OptionFinding[] = [];

  // Keys such as `delay` and `repeat` count as our options only in a fence marked `step`.
  const step = written.findLast(({ key }) => key === "step");
  const isStep = step !== undefined && parseValue("step", step.value ?? "true") === true;
  const keys = isStep ? OPTION_KEYS : NON_STEP_KEYS;

  for (const { key: name, value: text, line } of written) {
    const key = keys.find((known) => known === name);
    if (!key) {
      const guess = text === undefined ? undefined : suggestKey(name, keys);
      const message = `unknown option "${name}"; did you mean "${guess ?? ""}"?`;
      if (guess) findings.push({ severity: "warning", rule: "option", message, line });
      continue;
    }
    if (text === undefined && !isFlag(key)) continue;
    const value = parseValue(key, text ?? "true");
    const message =
      key === "theme"
        ? themeFault(String(value), settings)
        : valueFault(key, fenceEntries[key], value);
    if (!message) options[key] = value;
    else if (!SHARED_KEYS.includes(key)) {
      findings.push({ severity: "error", rule: "option", message, line });
    }
  }
  return { options, findings };
}

/** An option's schema. `type` is such as "boolean" or "number", and `options` lists the choices. */
function schemaOf(key: Key): { type: string; options?: string[] } {
  return (fenceEntries[key] as unknown as { wrapped: ReturnType<typeof schemaOf> }).wrapped;
}

function isFlag(key: Key): boolean {
  return key === "zoom" || schemaOf(key).type === "boolean";
}

/** The values of an option, if it has few. */
export function choicesOf(name: string, { themes }: Settings): string[] {
  const key = OPTION_KEYS.find((known) => known === name);
  if (key === "theme") return Object.keys(themes);
  if (key && isFlag(key)) return ["true", "false", ...(key === "zoom" ? ["auto"] : [])];
  return (key && schemaOf(key).options) ?? [];
}

/** Turns the text of a value into what the option's schema expects. */
function parseValue(key: Key, text: string): unknown {
  if (isFlag(key) && /^(?:true|false|yes|no)$/i.test(text)) return /^[ty]/i.test(text);
  if (key === "zoom") return text.toLowerCase();
  if (TIME_KEYS.includes(key) && /^\d*\.?\d+(?:m?s)?$/.test(text)) {
    return parseFloat(text) * (/\ds$/.test(text) ? 1000 : 1);
  }
  if (schemaOf(key).type === "number" && /^[\d.]+$/.test(text)) return Number(text);
  return (
    schemaOf(key).options?.find((choice) => choice.toLowerCase() === text.toLowerCase()) ?? text
  );
}

function suggestKey(name: string, keys: Key[]): string | undefined {
  if (name === "layout") return "engine";
  const ours = keys.filter((key) => !UNSUGGESTED_KEYS.includes(key));
  return FOREIGN_KEYS.includes(name) ? undefined : nearest(name, ours, name.length > 7 ? 2 : 1);
}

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
function takePreamble(lines: string[], isMyst: boolean): { options: RawOption[]; source: string } {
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
