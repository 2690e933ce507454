import {
  findNodeAtLocation,
  parse,
  parseTree,
  printParseErrorCode,
  type ParseError,
} from "jsonc-parser";
import { ConfigError, messageOf } from "../model/problem.ts";
import { decode } from "../text/encoding.ts";
import { lineStarts, pointAt } from "../text/lines.ts";
import { KeyError } from "./check.ts";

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
