/** One option as written. A bare word has no value. */
export interface RawOption {
  key: string;
  value: string | undefined;
  /** The line number, where the fence's opening line is 0. */
  line: number;
}

const LANGUAGE = /^\s*(?:\{\s*\.?)?([\w+-]+)(?=[\s,{}]|$)/;

/** The language of a fence, in lower case: `dot` for `DOT`, `{dot}` and `{.dot width=50%}`. */
export function languageOf(info: string): string | undefined {
  return LANGUAGE.exec(info)?.[1]?.toLowerCase();
}

// Markdown has already turned \" into ", so a quote ends a value only before a separator.
const CLOSED = String.raw`(?=[\s,;}]|$)`;
const VALUE = String.raw`"(.*?)"${CLOSED}|'(.*?)'${CLOSED}|“(.*?)”${CLOSED}|([^\s,;}]*)`;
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
    return key === undefined ? [] : [{ key, value: double ?? single ?? curly ?? bare, line: 0 }];
  });
}
