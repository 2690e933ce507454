import { Refusal } from "./problem.ts";

const MB = 1024 * 1024;

/** Past one of these the work is refused at once, with a message that names it. */
export const LIMITS = {
  dotBytes: 5 * MB,
  noteBytes: 20 * MB,
  parserMegabytes: 1000,
  inputBytes: 20 * MB,
  subgraphDepth: 200,
  containerDepth: 100,
  pngPixels: 64_000_000,
};

/** Refuses `what` if it is over a limit in bytes. */
export function checkSize(what: string, bytes: number, limit: number, at?: number): void {
  if (bytes > limit)
    throw new Refusal("limit", `${what} is over the limit of ${limit / MB} MB`, at);
}
