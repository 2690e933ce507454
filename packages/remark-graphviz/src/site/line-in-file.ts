import { readIfThere } from "@dotpair/core/node";
import { decode, LINE_END } from "@dotpair/core/text";

/**
 * Converts a line number in the text that a host parsed to one in the note's file. Hosts remove
 * front matter and unwrap blocks, so the line is found by content, counting matches from the end.
 */
export function lineInFile(line: number, parsed: string, file: string): number {
  const bytes = readIfThere(file);
  if (!bytes) return line;
  const linesOf = (text: string): string[] => text.split(LINE_END).map((each) => each.trim());
  const lines = linesOf(parsed);
  // Blank lines all look the same, so search for the nearest non-blank line above instead.
  const index = lines.slice(0, line).findLastIndex(Boolean);
  const content = lines[index];
  const fromEnd = lines.slice(index).filter((each) => each === content).length;
  const matches = linesOf(decode(bytes).text).flatMap((each, at) => (each === content ? at : []));
  return line - index + (matches.at(-fromEnd) ?? index);
}
