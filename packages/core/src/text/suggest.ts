import { distance } from "fastest-levenshtein";

/** Typing slips between two words: letter case is free, and swapped neighbours count as one. */
function slips(a: string, b: string): number {
  const [x, y] = [a.toLowerCase(), b.toLowerCase()];
  const edits = distance(x, y);
  const swapped = edits === 2 && Array.from(x).sort().join() === Array.from(y).sort().join();
  return swapped ? 1 : edits;
}

/** The known word that was probably meant, if one is at most `most` slips away. */
export function nearest(word: string, known: Iterable<string>, most = 2): string | undefined {
  let best: string | undefined;
  for (const candidate of known) {
    if (Math.abs(candidate.length - word.length) > most) continue;
    const away = slips(word, candidate);
    if (away > most) continue;
    best = candidate;
    most = away - 1;
  }
  return best;
}

/** A suffix for a message, empty when nothing is near. */
export function didYouMean(word: string, known: Iterable<string>, most?: number): string {
  const guess = nearest(word, known, most);
  return guess === undefined ? "" : `; did you mean "${guess}"?`;
}
