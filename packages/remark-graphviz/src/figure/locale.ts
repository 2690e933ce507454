import type { ShownLabel } from "@dotpair/core";
import { frontMatterEnd } from "@dotpair/core/markdown";
import { wordsFor, type Words } from "@dotpair/viewer/words";

const LABELS_IN_ALT = 5;

/** The `lang` in a note's front matter. Other tools use that key for a programming language. */
export function localeIn(text: string): string | undefined {
  const frontMatter = text.slice(0, frontMatterEnd(text));
  return /^lang\s*[:=]\s*["']?([a-z]{2,3}(?:[-_]\w+)*)["']?\s*$/im.exec(frontMatter)?.[1];
}

/** The alt text that we make up is an English sentence. Other languages get a list instead. */
export function translatedAlt(alt: string, labels: ShownLabel[], { diagram }: Words): string {
  if (diagram === wordsFor([]).diagram) return alt;
  const nodes = labels.flatMap(({ kind, words }) => (kind === "node" ? words : []));
  const listed = nodes.length > LABELS_IN_ALT ? [...nodes.slice(0, LABELS_IN_ALT), "…"] : nodes;
  return listed.length > 0 ? `${diagram} (${listed.join(", ")})` : diagram;
}
