import { isPictureName } from "@dotpair/core";

const LONGEST_NAME = 60;

/** A name that every system and a wikilink can hold, and that is not taken for a paired picture. */
export function fileName(alt: string, format: string): string {
  const words = alt.replace(/[\s\p{Cc}\\/:*?"<>|#^[\].]+/gu, " ").trim();
  const stem = Array.from(words).slice(0, LONGEST_NAME).join("").trimEnd();
  const name = `${stem}.${format}`;
  const unfit = /^(?:|con|prn|aux|nul|com\d|lpt\d)$/i.test(stem) || isPictureName(name);
  return unfit ? `Diagram.${format}` : name;
}
