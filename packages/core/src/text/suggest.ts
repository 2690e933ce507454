import { distance } from "fastest-levenshtein";

/** Counts the typos between two words. Case is ignored, and two swapped letters are one typo. */
function typoCount(a: string, b: string): number {
  const [x, y] = [a.toLowerCase(), b.toLowerCase()];
  const edits = distance(x, y);
  const swapped = edits === 2 && Array.from(x).sort().join() === Array.from(y).sort().join();
  return swapped ? 1 : edits;
}

/** The known word that was probably meant, if one is within `maxTypos` of the word. */
export function nearest(word: string, known: Iterable<string>, maxTypos = 2): string | undefined {
  // One typo turns a single letter into any other, so only its case may be wrong.
  if (word.length === 1) maxTypos = 0;
  let best: string | undefined;
  for (const candidate of known) {
    if (Math.abs(candidate.length - word.length) > maxTypos) continue;
    const typos = typoCount(word, candidate);
    if (typos > maxTypos) continue;
    best = candidate;
    maxTypos = typos - 1;
  }
  return best;
}

/** Returns a suggestion to append to a message, or "" if no known word is similar. */
export function didYouMean(word: string, known: Iterable<string>, maxTypos?: number): string {
  const guess = nearest(word, known, maxTypos);
  return guess === undefined ? "" : `; did you mean "${guess}"?`;
}
