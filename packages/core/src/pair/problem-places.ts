import type { FenceText } from "../diagram/read.ts";
import { countWhile } from "../model/collections.ts";
import type { Notice, Problem } from "../model/problem.ts";
import type { Edit } from "../text/edit.ts";
import { FENCE_MARK } from "../text/fence-line.ts";
import { LINE_END, lineStarts, placeAt } from "../text/lines.ts";

type Place = Omit<Notice, "rule" | "message">;

/** Gives a function that turns an offset in a note into its line and column. */
export function findingPlacer(
  text: string,
  path: string,
): <Found extends { at?: number | undefined }>(finding: Found) => Omit<Found, "at"> & Place {
  let starts: number[] | undefined;
  return ({ at = 0, ...finding }) => ({
    ...finding,
    path,
    ...placeAt(text, (starts ??= lineStarts(text)), at),
  });
}

/** Gives a function that moves a problem from its column in a fence to its column in the note. */
export function problemPlacer(
  text: string,
  path: string,
): (problem: Problem, fence: FenceText) => Problem {
  let lines: string[] | undefined;
  return (problem, fence) => {
    if (problem.path !== path) return problem;
    lines ??= text.split(LINE_END);
    if (fence.column !== undefined) {
      return { ...problem, line: fence.line, column: fence.column, excerpt: lines[fence.line - 1] };
    }
    const { excerpt = "", column } = problem;
    const line = lines[problem.line - 1];
    if (line === undefined) return problem;
    // In a list or a quote the line has a prefix. A tab in it may have become spaces in the fence.
    const inFence =
      line.endsWith(excerpt.trimStart()) &&
      !FENCE_MARK.test(line.slice(0, line.search(/[`~]|$/) + 3));
    const moved = inFence ? column + line.length - excerpt.length : line.search(FENCE_MARK) + 1;
    return { ...problem, excerpt: line, column: moved > line.length + 1 || moved < 1 ? 1 : moved };
  };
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
  let sum = 0;
  const shifts = [...edits]
    .sort((a, b) => a.start - b.start)
    .map(({ start, end, text: added }) => {
      sum += lineStarts(added).length - lineStarts(text.slice(start, end)).length;
      return { start, sum };
    });
  return problems.map((problem) => {
    const at = problem.path === path ? (starts[problem.line - 1] ?? 0) : 0;
    const shift = shifts[countWhile(shifts, ({ start }) => start < at) - 1]?.sum ?? 0;
    return { ...problem, line: problem.line + shift };
  });
}
