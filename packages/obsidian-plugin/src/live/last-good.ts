import type { FenceText, Picture } from "@dotpair/core";

/** An SVG picture, ready to be shown, and what is needed to draw it in another form. */
export type Drawn = Picture & { alt: string; timeout: number };

export type CodeBlock = Pick<FenceText, "info" | "body">;

const MAX_PICTURES = 100;

/**
 * Remembers each fence's last picture. Every edit makes a new element and may move the fence, so
 * fences are matched by text: an edited fence is the most similar one that has left the note.
 */
export class LastGood {
  private pictures: { path: string; text: string; drawn: Drawn }[] = [];

  /** Stores and returns `fresh`, or else the last picture. `fences` lists the whole note. */
  update(path: string, fence: CodeBlock, fences: CodeBlock[], fresh?: Drawn): Drawn | undefined {
    const text = textOf(fence);
    const inNote = this.pictures.filter((last) => last.path === path);
    const present = new Set(fences.map(textOf));
    const added = [...present].filter((other) => !inNote.some((last) => last.text === other));
    // When several fences change at once, an old picture goes to the most similar fence.
    const [mostSimilar] = inNote
      .filter((last) => !present.has(last.text))
      .map((last) => ({ last, shared: sharedLength(text, last.text) }))
      .filter(({ last, shared }) => shared * 2 >= Math.min(text.length, last.text.length))
      .filter(({ last, shared }) => added.every((one) => sharedLength(one, last.text) <= shared))
      .sort((a, b) => b.shared - a.shared);
    const previous = inNote.find((last) => last.text === text) ?? mostSimilar?.last;
    const drawn = fresh ?? previous?.drawn;
    if (drawn) {
      const others = this.pictures.filter((last) => last !== previous);
      this.pictures = [{ path, text, drawn }, ...others].slice(0, MAX_PICTURES);
    }
    return drawn;
  }
}

function textOf({ info, body }: CodeBlock): string {
  return `${info}\n${body}`;
}

function sharedLength(a: string, b: string): number {
  const { start, end } = sharedEnds(a, b);
  return start + end;
}

/** Returns the lengths of the common prefix and of the common suffix. */
export function sharedEnds(a: string, b: string): { start: number; end: number } {
  const shorter = Math.min(a.length, b.length);
  let start = 0;
  while (start < shorter && a[start] === b[start]) start++;
  let end = 0;
  while (start + end < shorter && a.at(-1 - end) === b.at(-1 - end)) end++;
  return { start, end };
}
