import { readIfThere } from "@dotpair/core/node";
import { decode, LINE_END } from "@dotpair/core/text";

/**
 * The line in a note's file for one in the text that a host parsed. Hosts cut off front matter
 * and unwrap blocks, so the line is found by its content, counting equal ones from the end.
 */
export function lineInFile(line: number, parsed: string, file: string): number {
  const bytes = readIfThere(file);
  if (!bytes) return line;
  const linesOf = (text: string): string[] => text.split(LINE_END).map((each) => each.trim());
  const lines = linesOf(parsed);
  // A blank line could be any other, so the nearest one with content stands for it.
  const index = lines.slice(0, line).findLastIndex(Boolean);
  const content = lines[index];
  const fromEnd = lines.slice(index).filter((each) => each === content).length;
  const equal = linesOf(decode(bytes).text).flatMap((each, at) => (each === content ? at : []));
  return line - index + (equal.at(-fromEnd) ?? index);
}
