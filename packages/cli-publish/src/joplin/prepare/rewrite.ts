import type { Span } from "@dotpair/core/text";
import type { BodyPart } from "../publication.ts";

/** An edit whose text may hold destinations that are not spelled yet. */
export interface Rewrite extends Span {
  parts: BodyPart[];
}

/** Splices rewrites in. One that starts inside another is dropped: its text is gone already. */
export function applyRewrites(text: string, rewrites: Rewrite[]): BodyPart[] {
  const body: BodyPart[] = [];
  let from = 0;
  for (const { start, end, parts } of rewrites.toSorted((a, b) => a.start - b.start)) {
    if (start < from) continue;
    body.push(text.slice(from, start), ...parts);
    from = end;
  }
  return [...body, text.slice(from)];
}
