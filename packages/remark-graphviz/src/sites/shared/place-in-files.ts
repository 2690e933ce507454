import { LINE_END } from "@dotpair/core/text";
import { readText } from "../../page.ts";

/**
 * Finds a line of the text that a host parsed in the files that it was made from. Hosts remove front
 * matter, unwrap blocks and include other notes, so the line with the most equal neighbours wins.
 * Among equals, it is the one that is as far from the end.
 */
export function placeInFiles(
  line: number,
  parsed: string,
  files: string[],
): { file: string; line: number } | undefined {
  const lines = linesOf(parsed);
  const places = files.flatMap((file) => {
    const own = linesOf(readText(file));
    const equalLines = (at: number, step: number): number => {
      let by = 0;
      while (own[at + by] !== undefined && own[at + by] === lines[line - 1 + by]) by += step;
      return Math.abs(by);
    };
    return own.flatMap((content, at) => {
      if (content !== lines[line - 1]) return [];
      const shift = Math.abs(own.length - at - (lines.length - line + 1));
      return { file, line: at + 1, fit: equalLines(at, 1) + equalLines(at, -1), shift };
    });
  });
  return places.sort((a, b) => b.fit - a.fit || a.shift - b.shift)[0];
}

function linesOf(text: string): string[] {
  return text
    .trimEnd()
    .split(LINE_END)
    .map((line) => line.trim());
}
