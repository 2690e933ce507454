// Astro 5 saves its content store half a second after each change, and once more at the end. If
// the two saves overlap, the older state wins, and the site silently lacks pages. A pause for
// drawing makes that more likely, and an integration cannot prevent it. So we detect it: a build
// fails, and the dev server saves again.

import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { failure } from "@dotpair/core";
import { isInside, pathFrom } from "@dotpair/core/node";
import { isMdx } from "@dotpair/core/paths";
import type { PageRecord } from "../shared/site.ts";
import type { AstroConfig } from "./api.ts";
import { readStore } from "./content-store.ts";

/** By this time after a rendering, Astro has saved its content store. */
const SAVED_AFTER_MS = 2000;

export const LOST_SAVE = failure(
  "lost",
  "Astro 5 did not save this note in its content cache, so its page is missing or old; build again",
);

type Rendered = Pick<PageRecord, "note" | "text">;

export class LostSaveGuard {
  /** Makes Astro load and save its content again. Only the dev server sets it. */
  refresh: (() => Promise<void>) | undefined;
  private lastDrawn: Rendered | undefined;
  /** The last note with a picture that Astro rendered while it loaded its collections. */
  private lastLoaded: Rendered | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly config: AstroConfig) {}

  record(page: PageRecord): void {
    // The store holds neither src/pages nor rendered MDX.
    const pages = join(fileURLToPath(this.config.srcDir), "pages");
    if (page.files.length === 0 || isInside(pages, page.note) || isMdx({ path: page.note })) return;
    // An Astro that has a processor is newer than 5, and its large store need not be read.
    if (this.config.markdown.processor) return;
    this.lastDrawn = page;
    if (this.refresh) this.refreshIfLost(page, 2);
  }

  collectionsLoaded(): void {
    this.lastLoaded = this.lastDrawn;
  }

  /** The note that a build has lost, if any. */
  lostNote(): string | undefined {
    return this.lastLoaded && this.isLost(this.lastLoaded) ? this.lastLoaded.note : undefined;
  }

  private refreshIfLost(page: Rendered, tries: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      if (tries === 0 || !this.isLost(page)) return;
      // The new save may be lost too.
      void this.refresh?.().then(() => {
        this.refreshIfLost(page, tries - 1);
      });
    }, SAVED_AFTER_MS).unref();
  }

  /** Whether the store on disk lacks a note that was just rendered, or has an older text of it. */
  private isLost({ note, text }: Rendered): boolean {
    const store = readStore(this.config, this.refresh !== undefined);
    if (!existsSync(note) || !store?.astroVersion.startsWith("5.")) return false;
    const path = pathFrom(resolve(fileURLToPath(this.config.root)), note);
    return !store.notes.some((stored) => stored.path === path && (stored.body ?? text) === text);
  }
}
