import { GENERIC_ALT, saysNothing } from "@dotpair/core";
import { unescapeText } from "@dotpair/core/text";

const ALT = /(!\[|<img src=":\/\w{32}" alt=")((?:\\.|[^\\\]"])*)/;

/**
 * Whether a published text differs from a new one only where the first release gave a picture less
 * telling alt text. That is no reason to write a note.
 */
export function differsOnlyInOurAlts(published: string, body: string): boolean {
  const [before, now] = [published.split(ALT), body.split(ALT)];
  const wasReworded = (old: string, alt = ""): boolean =>
    alt.startsWith(GENERIC_ALT) && (old === GENERIC_ALT || saysNothing(unescapeText(old)));
  return (
    before.length === now.length &&
    before.every(
      (part, index) => part === now[index] || (index % 3 === 2 && wasReworded(part, now[index])),
    )
  );
}
