import { parse, printParseErrorCode, type ParseError } from "jsonc-parser";
import { ConfigError, messageOf } from "../model/problem.ts";
import { decode } from "../text/encoding.ts";
import { lineStarts, pointAt } from "../text/lines.ts";

/** Reads a JSON settings file, in whichever Unicode encoding an editor saved it. */
export function parseJson(bytes: Uint8Array, origin: string): unknown {
  const text = unicodeText(bytes, origin);
  if (text.trim() === "") return {};
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { disallowComments: true });
  const [first] = errors;
  if (!first) return value;
  // The code is a name such as "CommaExpected".
  const cause = printParseErrorCode(first.error)
    .replace(/\B[A-Z]/g, " $&")
    .toLowerCase();
  const point = pointAt(lineStarts(text), first.offset);
  throw new ConfigError(`not valid JSON: ${cause}`, origin, point);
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
