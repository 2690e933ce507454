// How every host edits a note that a person may be editing too.

import { Refusal, type Notice } from "../model/problem.ts";
import type { Edit } from "../text/edit.ts";
import type { Decoded } from "../text/encoding.ts";
import { lineStarts } from "../text/lines.ts";

const MOST_TRIES = 8;

/** A note's text at one moment. */
export interface NoteSnapshot {
  note: Decoded;
  /** Writes the edits. If the note has changed since, it writes nothing and gives false. */
  splice(edits: Edit[]): boolean | Promise<boolean>;
}

/**
 * Reads a note, asks for edits and splices them in. A note that changed meanwhile is read again.
 * Gives the last plan, or nothing if `read` or `makePlan` gave nothing.
 */
export async function rewrite<Plan extends { edits: Edit[] }>(
  read: () => NoteSnapshot | undefined | Promise<NoteSnapshot>,
  makePlan: (note: Decoded) => Promise<Plan | undefined>,
): Promise<Plan | undefined> {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const snapshot = await read();
    const plan = snapshot && (await makePlan(snapshot.note));
    if (!snapshot || !plan) return undefined;
    if (plan.edits.length === 0 || (await snapshot.splice(plan.edits))) return plan;
  }
  throw new Refusal("busy", "the note keeps changing, so it was left as it is");
}

/** Moves problems or notices to the lines that they are on once the note has been edited. */
export function afterEdits<Placed extends Notice>(
  problems: Placed[],
  edits: Edit[],
  text: string,
  path: string,
): Placed[] {
  if (problems.length === 0) return problems;
  const starts = lineStarts(text);
  const shifts = edits.map(({ start, end, text: added }) => {
    return { start, lines: lineStarts(added).length - lineStarts(text.slice(start, end)).length };
  });
  return problems.map((problem) => {
    const at = problem.path === path ? (starts[problem.line - 1] ?? 0) : 0;
    const line = shifts.reduce(
      (sum, { start, lines }) => sum + (start < at ? lines : 0),
      problem.line,
    );
    return { ...problem, line };
  });
}
