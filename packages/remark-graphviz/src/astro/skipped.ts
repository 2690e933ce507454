// Astro says nothing if it renders a note without our plugin, and the fences then stay code.

import { join, resolve } from "node:path";
import { failure, isMdx, isNotePath, warning, type Problem } from "@dotpair/core";
import type { Site } from "../site/site.ts";
import { readStore } from "./content-store.ts";

const IN_MARKDOWN = failure(
  "setup",
  "not drawn, since Astro rendered this note without Dotpair's plugin; " +
    "another integration may have replaced the Markdown plugins, or this version of Astro may need a newer Dotpair",
);
const IN_MDX = warning(
  "setup",
  "not drawn, since mdx() does not inherit the site's Markdown plugins; " +
    'move its plugins to "markdown" in the Astro config',
);

/** Finds the notes that have diagrams and did not come to us. */
export class SkippedNotes {
  private readonly seen = new Set<string>();

  constructor(
    private readonly site: Site,
    private readonly folder: string,
    private readonly store: string,
  ) {}

  markSeen(note: string): void {
    this.seen.add(note);
  }

  /** Checks a module that the bundler has just compiled. */
  async inModule(id: string): Promise<Problem[]> {
    return isNotePath(id) && !id.startsWith("\0") ? this.check(resolve(id)) : [];
  }

  /** A collection's note may come from the cache, so its HTML tells whether it was drawn. */
  async inCollections(): Promise<Problem[]> {
    const plain = readStore(this.store).notes.filter(
      ({ html }) => html?.includes("<pre") && !html.includes("dotpair"),
    );
    const problems: Problem[] = [];
    for (const { path } of plain) problems.push(...(await this.check(join(this.folder, path))));
    return problems;
  }

  private async check(file: string): Promise<Problem[]> {
    if (this.seen.has(file)) return [];
    this.seen.add(file);
    const problem = await this.site.problemIfDiagram(
      file,
      isMdx({ path: file }) ? IN_MDX : IN_MARKDOWN,
    );
    return problem ? [problem] : [];
  }
}
