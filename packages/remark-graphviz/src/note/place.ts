import type { Problem } from "../problem.ts";
import type { Edit } from "../text/edit.ts";
import { LINE_END, lineStarts } from "../text/lines.ts";
import { countWhile } from "../text/search.ts";

/** Moves problems from their columns in a fence to those in the note, where lines have prefixes. */
export function placeInNote(problems: Problem[], text: string, path: string): Problem[] {
  if (problems.length === 0) return problems;
  const lines = text.split(LINE_END);
  return problems.map((problem) => {
    const { excerpt = "", column } = problem;
    const line = problem.path === path ? lines[problem.line - 1] : undefined;
    if (line === undefined) return problem;
    // A tab in the prefix may have become spaces in the fence.
    const inFence = line.endsWith(excerpt.trimStart()) && !/^[^`~]*(?:```|~~~)/.test(line);
    const moved = inFence ? column + line.length - excerpt.length : line.search(/```|~~~|$/) + 1;
    return { ...problem, excerpt: line, column: moved > line.length + 1 || moved < 1 ? 1 : moved };
  });
}

/** Moves problems to the lines that they are on once the note has been edited. */
export function placeAfter(
  edits: Edit[],
  problems: Problem[],
  text: string,
  path: string,
): Problem[] {
  if (problems.length === 0) return problems;
  const starts = lineStarts(text);
  let sum = 0;
  const shifts = edits
    .toSorted((a, b) => a.start - b.start)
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
