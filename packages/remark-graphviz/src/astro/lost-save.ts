// Astro 5 saves its content store half a second after each change, and once more at the end. If
// the two saves overlap, the older state wins, and the site silently lacks pages. A pause for
// drawing makes that more likely, and an integration cannot prevent it. So we detect it: a build
// fails, and the dev server saves again.

import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { failure, fileProblem, isMdx, type Problem } from "@dotpair/core";
import { isInside, pathFrom } from "@dotpair/core/node";
import type { PageRecord } from "../site/site.ts";
import type { SetupParameters } from "./api.ts";
import { readStore, storeFile } from "./content-store.ts";

/** By this time after a rendering, Astro has saved its content store. */
const SAVED_AFTER_MS = 2000;
const MESSAGE =
  "Astro 5 did not save this note in its content cache, so its page is missing or old; build again";

export class LostSaveGuard {
  /** Makes Astro load and save its content again. Only the dev server sets it. */
  refresh: (() => Promise<void>) | undefined;
  private readonly folder: string;
  private readonly store: string;
  private readonly pagesFolder: string;
  private lastDrawn: PageRecord | undefined;
  /** The last note with a picture that Astro rendered while it loaded its collections. */
  private lastLoaded: PageRecord | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(parameters: SetupParameters) {
    const { config } = parameters;
    this.folder = resolve(fileURLToPath(config.root));
    this.store = storeFile(parameters);
    this.pagesFolder = join(fileURLToPath(config.srcDir), "pages");
  }

  record(page: PageRecord): void {
    // The store holds neither src/pages nor rendered MDX.
    const isStored = !isInside(this.pagesFolder, page.note) && !isMdx({ path: page.note });
    if (page.files.length === 0 || !isStored) return;
    this.lastDrawn = page;
    if (this.refresh) this.refreshIfLost(page, 2);
  }

  collectionsLoaded(): void {
    this.lastLoaded = this.lastDrawn;
  }

  /** Returns a problem if the build lost a note. A second call returns `undefined`. */
  takeProblem(): Problem | undefined {
    const page = this.lastLoaded;
    this.lastLoaded = undefined;
    if (!page || !this.isLost(page)) return undefined;
    return fileProblem(pathFrom(this.folder, page.note), failure("lost", MESSAGE));
  }

  private refreshIfLost(page: PageRecord, tries: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      if (tries === 0 || !this.isLost(page)) return;
      // The new save may be lost too.
      void this.refresh?.().then(() => {
        this.refreshIfLost(page, tries - 1);
      });
    }, SAVED_AFTER_MS).unref();
  }

  private isLost({ note, text }: PageRecord): boolean {
    return existsSync(note) && storeLacks(this.store, pathFrom(this.folder, note), text);
  }
}

/** Whether the store on disk lacks a note that was just rendered, or has an older text of it. */
export function storeLacks(store: string, path: string, text: string): boolean {
  const { astroVersion, notes } = readStore(store);
  if (!astroVersion?.startsWith("5.")) return false;
  return !notes.some((note) => note.path === path && (note.body ?? text) === text);
}
