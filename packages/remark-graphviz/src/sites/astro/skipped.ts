// Astro says nothing if it renders a note without our plugin, and the fences then stay code.

import { existsSync } from "node:fs";
import { failure, warning, type Finding } from "@dotpair/core";
import { isMdx } from "@dotpair/core/paths";
import type { AstroConfig } from "./api.ts";
import type { ContentStore } from "./content-store.ts";

export const CANNOT_CHECK =
  "cannot read Astro's content store, and so cannot tell whether the diagrams in your collections " +
  "were drawn; look at a page that has one, since this set-up may need a newer Dotpair";

export function whySkipped(path: string): Finding {
  return isMdx({ path })
    ? warning(
        "setup",
        "not drawn, since mdx() does not inherit the site's Markdown plugins; " +
          'move its plugins to "markdown" in the Astro config',
      )
    : failure(
        "setup",
        "not drawn, since Astro rendered this note without Dotpair's plugin; another integration " +
          "may have replaced the Markdown plugins, or this version of Astro may need a newer Dotpair",
      );
}

/** A collection's note may come from the cache, so its HTML tells whether it can have been skipped. */
export function notesWithoutFigures(store: ContentStore | undefined): string[] {
  return (store?.notes ?? []).flatMap(({ path, html }) =>
    html?.includes("<pre") && !html.includes("dotpair") ? path : [],
  );
}

export function hasCollections({ srcDir }: AstroConfig): boolean {
  return ["content.config", "content/config"].some((name) =>
    ["ts", "mts", "js", "mjs"].some((ending) => existsSync(new URL(`${name}.${ending}`, srcDir))),
  );
}
