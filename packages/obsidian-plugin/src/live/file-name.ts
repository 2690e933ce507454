import { isPictureName } from "@dotpair/core/paths";

const MAX_NAME_LENGTH = 60;

/** Makes a name that is valid on every system and in a wikilink, and is not a picture name. */
export function fileName(alt: string, format: string): string {
  const words = alt.replace(/[\s\p{Cc}\\/:*?"<>|#^[\].]+/gu, " ").trim();
  const stem = Array.from(words).slice(0, MAX_NAME_LENGTH).join("").trimEnd();
  const name = `${stem}.${format}`;
  const isReserved = /^(?:|con|prn|aux|nul|com\d|lpt\d)$/i.test(stem) || isPictureName(name);
  return isReserved ? `Diagram.${format}` : name;
}
