import type { Span } from "../text/edit.ts";

/** A merge conflict that git has written into a note, from its first marker to its last. */
export interface Conflict extends Span {
  /** Our text and theirs. The base of a three-way conflict is left out. */
  sides: [Span, Span];
}

const MARKER = /^(?:([<|>])\1{6,}(?: .*)?|={7,})(?:\r\n|\r|\n|$)/gm;

export function findConflicts(text: string): Conflict[] {
  if (!text.includes("<<<<<<<")) return [];
  const conflicts: Conflict[] = [];
  let markers: Span[] = [];
  let kinds = "";
  for (const { 0: line, index: start } of text.matchAll(MARKER)) {
    if (line.startsWith("<")) [markers, kinds] = [[], ""];
    markers.push({ start, end: start + line.length });
    kinds += line.charAt(0);
    if (!line.startsWith(">") || !/^<.*=/.test(kinds)) continue;
    const [first, second] = markers as [Span, Span];
    const [middle, last] = markers.slice(-2) as [Span, Span];
    const sides: [Span, Span] = [
      { start: first.end, end: second.start },
      { start: middle.end, end: last.start },
    ];
    conflicts.push({ start: first.start, end: last.end, sides });
    [markers, kinds] = [[], ""];
  }
  return conflicts;
}
