import { Refusal } from "./problem.ts";

const MB = 1024 * 1024;

/** Work that exceeds one of these limits is refused, with a message that names the limit. */
export const LIMITS = {
  dotBytes: 5 * MB,
  noteBytes: 20 * MB,
  inputBytes: 20 * MB,
  subgraphDepth: 200,
  containerDepth: 200,
  bracketsInLine: 20_000,
  formulaEms: 1000,
  pngPixels: 64_000_000,
};

/** Throws a `Refusal` if `bytes` is over the limit. `what` names the thing in the message. */
export function checkSize(what: string, bytes: number, limit: number, at?: number): void {
  if (bytes > limit)
    throw new Refusal("limit", `${what} is over the limit of ${limit / MB} MB`, at);
}
