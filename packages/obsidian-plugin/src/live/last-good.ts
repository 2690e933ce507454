import type { Diagram, FenceText } from "@dotpair/core";

/** A diagram that drew, ready to be shown or exported. */
export interface Drawn {
  /** As SVG. */
  diagram: Diagram;
  svg: Uint8Array;
  alt: string;
}

export type CodeBlock = Pick<FenceText, "info" | "body">;

/** A fence, and all the fences that its note has now. */
export interface Sighting {
  path: string;
  fence: CodeBlock;
  fences: CodeBlock[];
}

interface LastPicture {
  path: string;
  text: string;
  drawn: Drawn;
}

const MOST_ENTRIES = 100;

/**
 * The last picture of each fence. Obsidian makes a new element at every edit, and lines and order
 * shift, so a fence is known by its text: it is the most alike of those that its note has lost.
 */
export class LastGood {
  private entries: LastPicture[] = [];

  /** Takes what a fence drew, if anything, and gives what it should show. */
  update({ path, fence, fences }: Sighting, fresh: Drawn | undefined): Drawn | undefined {
    const text = textOf(fence);
    const inNote = this.entries.filter((entry) => entry.path === path);
    const present = new Set(fences.map(textOf));
    const arrivals = [...present].filter((one) => !inNote.some((entry) => entry.text === one));
    // When several fences change at once, an entry goes to the one that is most like it.
    const lost = inNote.filter(
      (entry) =>
        !present.has(entry.text) &&
        arrivals.every((other) => sharedEnds(other, entry.text) <= sharedEnds(text, entry.text)),
    );
    const before = inNote.find((entry) => entry.text === text) ?? mostAlike(text, lost);
    const drawn = fresh ?? before?.drawn;
    if (drawn) {
      const others = this.entries.filter((entry) => entry !== before);
      this.entries = [{ path, text, drawn }, ...others].slice(0, MOST_ENTRIES);
    }
    return drawn;
  }
}

function textOf({ info, body }: CodeBlock): string {
  return `${info}\n${body}`;
}

function mostAlike(text: string, entries: LastPicture[]): LastPicture | undefined {
  let best: LastPicture | undefined;
  let most = 0;
  for (const entry of entries) {
    const shared = sharedEnds(text, entry.text);
    const isAlike = shared * 2 >= Math.min(text.length, entry.text.length);
    if (isAlike && shared > most) [best, most] = [entry, shared];
  }
  return best;
}

/** How much two texts have in common at their start and at their end. */
function sharedEnds(a: string, b: string): number {
  const shorter = Math.min(a.length, b.length);
  let start = 0;
  while (start < shorter && a[start] === b[start]) start++;
  let end = 0;
  while (start + end < shorter && a.at(-1 - end) === b.at(-1 - end)) end++;
  return start + end;
}
