// Reads and checks options. Each error names the key that is wrong, and in a file its line too.

import {
  findNodeAtLocation,
  parse,
  parseTree,
  printParseErrorCode,
  type ParseError,
} from "jsonc-parser";
import * as v from "valibot";
import { ConfigError, messageOf } from "../model/problem.ts";
import { decode } from "../text/encoding.ts";
import { lineStarts, pointAt } from "../text/lines.ts";
import { nearest } from "../text/suggest.ts";
import { WORDS, type Config } from "./options.ts";
import { configEntries, configSchema, themeEntries } from "./schema.ts";

/** A wrong setting, with the keys that lead to it. */
export class KeyError extends ConfigError {
  constructor(
    reason: string,
    origin: string | undefined,
    readonly keys: (string | number)[],
  ) {
    super(reason, origin);
  }
}

export function keysOf({ path }: v.BaseIssue<unknown>): (string | number)[] {
  return path?.map(({ key }) => key as string | number) ?? [];
}

/** Says what is wrong with an option's value. Returns undefined if the value is valid. */
export function valueFault(
  name: string,
  schema: v.GenericSchema,
  value: unknown,
): string | undefined {
  const issue = v.safeParse(schema, value).issues?.[0];
  return issue && `${name} must be ${issue.message}, not ${issue.received}`;
}

/** Checks options from any source; `origin` names that source in the error. */
export function checkConfig(input: unknown, origin: string): Config {
  const result = v.safeParse(configSchema, input);
  if (Array.isArray(input)) throw new KeyError("expected an object, not a list", origin, []);
  if (!result.success) {
    throw new KeyError(describe(result.issues[0]), origin, keysOf(result.issues[0]));
  }
  const given = Object.entries<unknown>(result.output).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given.filter(([key]) => key !== "$schema"));
}

function describe(issue: v.BaseIssue<unknown>): string {
  const name = v.getDotPath(issue) ?? "the options";
  if (issue.expected !== "never") return `${name} must be ${issue.message}, not ${issue.received}`;
  const [first, second] = keysOf(issue);
  const nested = first === "translations" ? [...WORDS] : Object.keys(themeEntries);
  const allowed = second === undefined ? Object.keys(configEntries) : nested;
  const guess = nearest(String(issue.input), allowed);
  const hint = guess ? ` (did you mean "${guess}"?)` : "";
  return `unknown option "${name}"${hint}; allowed: ${allowed.join(", ")}`;
}

/** Reads a JSON file in any Unicode encoding. Comments and trailing commas are allowed. */
export function parseJson(bytes: Uint8Array, origin: string): unknown {
  const text = unicodeText(bytes, origin);
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [first] = errors;
  if (!first) return value === undefined ? {} : value;
  // The code is a name such as "CommaExpected".
  const cause = printParseErrorCode(first.error)
    .replace(/\B[A-Z]/g, " $&")
    .toLowerCase();
  const point = pointAt(lineStarts(text), first.offset);
  throw new ConfigError(`not valid JSON: ${cause}`, origin, point);
}

/** Checks the content of a settings file, and gives an error the line of the key that it is about. */
export function checkJson<Result>(
  bytes: Uint8Array,
  origin: string,
  check: (json: unknown, origin: string) => Result,
): Result {
  try {
    return check(parseJson(bytes, origin), origin);
  } catch (error) {
    if (!(error instanceof KeyError)) throw error;
    const text = unicodeText(bytes, origin);
    const tree = parseTree(text, [], { allowTrailingComma: true });
    const node = tree && findNodeAtLocation(tree, error.keys);
    const at = node?.parent?.type === "property" ? node.parent.offset : (node?.offset ?? 0);
    throw new ConfigError(error.reason, origin, pointAt(lineStarts(text), at));
  }
}

function unicodeText(bytes: Uint8Array, origin: string): string {
  try {
    const { text, encoding } = decode(bytes);
    if (encoding === "legacy") throw new Error("the file is not UTF-8");
    return text;
  } catch (error) {
    throw new ConfigError(`not valid JSON: ${messageOf(error)}`, origin);
  }
}
