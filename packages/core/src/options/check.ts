import * as v from "valibot";
import { ConfigError } from "../model/problem.ts";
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
  const given = Object.entries(result.output).filter(([, value]) => value !== undefined);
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
