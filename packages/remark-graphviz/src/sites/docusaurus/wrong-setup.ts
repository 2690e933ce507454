// Rejects set-ups that Docusaurus accepts, but that give broken pages or no figures.
// A late run is known by two undocumented signs: `compilerName`, and the table of contents.

import { ConfigError } from "@dotpair/core";
import type { Root } from "mdast";
import type { VFile } from "vfile";
import { PACKAGE } from "../../package.ts";

const ADVICE = `add "${PACKAGE}/docusaurus" to "plugins" in the Docusaurus config instead`;

/** Throws unless called as a Docusaurus plugin. Only those get the site and an `id` option. */
export function refuseOtherCaller(context: unknown, options: unknown): void {
  const has = (value: unknown, key: string): boolean => key in Object(value);
  if (has(context, "siteDir") && has(options, "id")) return;
  throw new ConfigError(
    `${PACKAGE}/docusaurus is no remark plugin or preset, and is not to be called: ${ADVICE}`,
  );
}

/** Throws under `remarkPlugins`, which run after Docusaurus has collected the page's images. */
export function refuseLateRun(tree: Root, file: VFile): void {
  if (!("compilerName" in file.data)) return;
  // A late run finds Docusaurus's table of contents: an export with no position in the note.
  const late = tree.children.some((node) => (node.type as string) === "mdxjsEsm" && !node.position);
  if (late) {
    throw new ConfigError(
      `${PACKAGE} runs too late under "remarkPlugins", and its pictures would not load: ${ADVICE}`,
    );
  }
}
