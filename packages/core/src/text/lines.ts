import { countWhile } from "../model/collections.ts";
import type { Finding, Problem } from "../model/problem.ts";

type Place = Pick<Problem, "path" | "line" | "column"> & { excerpt: string };

export const LINE_END = /\r\n|\r|\n/;

function isLineBreak(character: string | undefined): boolean {
  return character === "\n" || character === "\r";
}

export function lineStart(text: string, offset: number): number {
  while (offset > 0 && !isLineBreak(text[offset - 1])) offset--;
  return offset;
}

/** The end of the line that contains `offset`, not including the line break. */
export function lineEnd(text: string, offset: number): number {
  while (offset < text.length && !isLineBreak(text[offset])) offset++;
  return offset;
}

/** The line break that starts at `offset`, or "" if there is none. */
export function lineEndAt(text: string, offset: number): string {
  if (text.startsWith("\r\n", offset)) return "\r\n";
  return isLineBreak(text[offset]) ? text.charAt(offset) : "";
}

/** The line break that ends at `offset`, which is the start of a line. */
export function lineEndBefore(text: string, offset: number): string {
  return text.endsWith("\r\n", offset) ? "\r\n" : text.charAt(offset - 1);
}

/** The line break for a new line near `offset`: the one that ends its line, or else "\n". */
export function newlineAt(text: string, offset: number): string {
  return lineEndAt(text, lineEnd(text, offset)) || "\n";
}

/** Whether a text holds only white space and the marks of quotes. */
export function isBlank(text: string): boolean {
  return !/[^\s>]/.test(text);
}

export function lineStarts(text: string): number[] {
  const starts = [0];
  const ends = /\r\n|\r|\n/g;
  while (ends.test(text)) starts.push(ends.lastIndex);
  return starts;
}

/** The line and column of an offset, counted from 1. `starts` comes from `lineStarts`. */
export function pointAt(starts: number[], offset: number): { line: number; column: number } {
  const line = countWhile(starts, (start) => start <= offset);
  return { line, column: offset - (starts[line - 1] ?? 0) + 1 };
}

/** The same, with the text of that line. */
export function placeAt(text: string, starts: number[], offset: number): Omit<Place, "path"> {
  const excerpt = text.slice(lineStart(text, offset), lineEnd(text, offset));
  return { ...pointAt(starts, offset), excerpt };
}

/** Gives a function that replaces the offset of a finding in a file's text with its place. */
export function findingPlacer(
  text: string,
  path: string,
): <Found extends Pick<Finding, "at">>(finding: Found) => Omit<Found, "at"> & Place {
  let starts: number[] | undefined;
  return ({ at = 0, ...finding }) => {
    starts ??= lineStarts(text);
    return { ...finding, path, ...placeAt(text, starts, at) };
  };
}

/** What a new line must start with to stay in the quotes and list items of the block that starts at `at`. */
export function prefixBefore(text: string, at: number): string {
  return text.slice(lineStart(text, at), at).replace(/[^\t>]/g, " ");
}
