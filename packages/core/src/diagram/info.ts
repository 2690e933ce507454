import { unescapeText } from "../text/entities.ts";

/** One option as written. A bare word has no value. */
export interface RawOption {
  key: string;
  value: string | undefined;
  /** The line number, where the fence's opening line is 0. */
  line: number;
}

const LANGUAGE = /^\s*(?:\{\s*\.?)?([\w+-]+)(?=[\s,{}:[]|$)/;
const PANDOC_CLASS = /"[^"]*"|[{\s]\.([\w+-]+)(?=[\s}])/g;

/**
 * The language of a fence, in lower case: `dot` for `DOT`, `{dot}`, `dot:line-numbers` and
 * `{#id .dot}`. Pandoc takes several classes in any order, so a `known` one is preferred.
 */
export function languageOf(info: string, known: string[] = []): string | undefined {
  const start = info.slice(0, MAX_INFO_LENGTH);
  const classes = /^\s*\{\s*(?:[.#]|[\w-]+=)/.test(start)
    ? Array.from(start.matchAll(PANDOC_CLASS)).flatMap(([, name]) => name?.toLowerCase() ?? [])
    : [];
  return (
    classes.find((name) => known.includes(name)) ??
    classes[0] ??
    LANGUAGE.exec(start)?.[1]?.toLowerCase()
  );
}

/** MyST writes `{graphviz}`, and may name a file after it. */
export function readMystInfo(info: string): { file: string | undefined } | undefined {
  const rest = /^\s*\{graphviz\}(.*)/is.exec(info)?.[1]?.trim();
  if (rest === undefined) return undefined;
  return { file: /^[^=]+\.\w+$/.test(rest) ? unescapeText(rest) : undefined };
}

// People also leave inner quotes unescaped, so a quote ends a value only before a separator.
const CLOSED = String.raw`(?=[\s,;}]|$)`;
const VALUE = String.raw`"((?:\\.|[^\\])*?)"${CLOSED}|'((?:\\.|[^\\])*?)'${CLOSED}|“(.*?)”${CLOSED}|([^\s,;}]*)`;
const KEY = String.raw`([^\s,;{}=:"']+)|"(\w+)"(?=\s*:)`;
const OPTION = new RegExp(
  String.raw`(?:${KEY})(?:(?:\s+=\s*|=|:\s*)(?:${VALUE}))?|"[^"]*"|'[^']*'`,
  "g",
);
const MAX_INFO_LENGTH = 10_000;

/** Reads the options in an info string. Other tools use it too, so nothing in it is an error. */
export function infoOptions(info: string): RawOption[] {
  const matches = info.slice(0, MAX_INFO_LENGTH).replace(LANGUAGE, "").matchAll(OPTION);
  return Array.from(matches).flatMap(([, plainKey, quotedKey, double, single, curly, bare]) => {
    const key = plainKey ?? quotedKey;
    const value = double ?? single ?? curly ?? bare;
    return key === undefined ? [] : [{ key, value: value && unescapeText(value), line: 0 }];
  });
}
