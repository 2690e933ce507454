export interface Span {
  start: number;
  end: number;
}

export interface Edit extends Span {
  text: string;
}

export function insertion(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

/** Splices edits that do not overlap. Insertions at one place keep their order. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = "";
  let from = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(from, edit.start) + edit.text;
    from = edit.end;
  }
  return result + text.slice(from);
}

/** Where an offset in the edited text was in the original. Nothing, if an edit put it there. */
export function offsetBefore(edits: readonly Edit[], offset: number): number | undefined {
  let growth = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
    if (offset < start + growth) break;
    if (offset < start + growth + text.length) return undefined;
    growth += text.length - (end - start);
  }
  return offset - growth;
}
