import { countWhile } from "../model/collections.ts";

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

/** Applies edits, which must not overlap. Insertions at the same offset keep their order. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = "";
  let from = 0;
  for (const edit of [...edits].sort((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(from, edit.start) + edit.text;
    from = edit.end;
  }
  return result + text.slice(from);
}

/** Maps an offset in the edited text back to the original. It is undefined in inserted text. */
export function offsetBefore(edits: readonly Edit[], offset: number): number | undefined {
  let growth = 0;
  for (const { start, end, text } of [...edits].sort((a, b) => a.start - b.start)) {
    if (offset < start + growth) break;
    if (offset < start + growth + text.length) return undefined;
    growth += text.length - (end - start);
  }
  return offset - growth;
}

/** Replaces the spans, which must be sorted, with a filler. Line ends and offsets stay as they are. */
export function blanked(text: string, spans: Span[], filler = " "): string {
  let [result, from] = ["", 0];
  for (const { start, end } of spans) {
    if (start < from) continue;
    result += text.slice(from, start) + text.slice(start, end).replace(/[^\r\n]/g, filler);
    from = end;
  }
  return result + text.slice(from);
}

/** The span that holds an offset. The spans must be sorted. */
export function spanAt<Found extends Span>(spans: Found[], offset: number): Found | undefined {
  const span = spans[countWhile(spans, ({ start }) => start <= offset) - 1];
  return span && offset < span.end ? span : undefined;
}

export function isWithin(spans: Span[], offset: number): boolean {
  return spanAt(spans, offset) !== undefined;
}
