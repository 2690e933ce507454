// Set-ups that Docusaurus accepts, and that would give broken pages or none of our figures.

import { ConfigError } from "@dotpair/core";
import type { Root } from "mdast";
import type { VFile } from "vfile";
import { PACKAGE } from "../package.ts";

const ADVICE = `add "${PACKAGE}/docusaurus" to "plugins" in the Docusaurus config instead`;

/** Docusaurus calls a plugin, and nothing else, with the site and with options that have an id. */
export function refuseOtherCaller(context: unknown, options: unknown): void {
  const has = (value: unknown, key: string): boolean => key in Object(value);
  if (has(context, "siteDir") && has(options, "id")) return;
  throw new ConfigError(
    `${PACKAGE}/docusaurus is no remark plugin or preset, and is not to be called: ${ADVICE}`,
  );
}

/** Under `remarkPlugins`, the plain plugin adds its images after Docusaurus has collected them. */
export function refuseLateRun(tree: Root, file: VFile): void {
  if (!("compilerName" in file.data)) return;
  // By then Docusaurus has added its table of contents: an export that stands nowhere in the note.
  const late = tree.children.some((node) => (node.type as string) === "mdxjsEsm" && !node.position);
  if (late) {
    throw new ConfigError(
      `${PACKAGE} runs too late under "remarkPlugins", and its pictures would not load: ${ADVICE}`,
    );
  }
}
