import { resolve } from "node:path";
import { messageOf } from "../../problem.ts";
import type { PageRecord } from "../site/site.ts";
import type { Logger, ServerParameters } from "./api.ts";
import type { AstroCacheIndex } from "./ledger.ts";

/** By then Astro has saved what it has rendered. */
const SAVED_AFTER_MS = 2000;

/** Has the dev server show a change to the config, or to a file that a diagram pulls in. */
export class Reloader {
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly cacheIndex: AstroCacheIndex,
    private readonly parameters: ServerParameters,
    private readonly logger: Logger,
  ) {
    const { watcher } = parameters.server;
    watcher.add(cacheIndex.files());
    watcher.on("all", (_event, file) => void this.reload(cacheIndex.notesBehind(resolve(file))));
  }

  follow({ note, configs, files }: PageRecord): void {
    this.parameters.server.watcher.add([...configs, ...files]);
    // The event of a save during the drawing has gone by already.
    if (this.cacheIndex.isBehind(note)) void this.reload([note]);
  }

  /** Has Astro save its content again, if in a moment it turns out to have lost some. */
  ensureSaved(isLost: () => boolean, tries = 2): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      if (tries === 0 || !isLost()) return;
      // This save may meet the same fate.
      void this.refresh().then(() => {
        this.ensureSaved(isLost, tries - 1);
      });
    }, SAVED_AFTER_MS).unref();
  }

  private async reload(notes: string[]): Promise<void> {
    if (notes.length === 0) return;
    this.cacheIndex.renew();
    // In turn: a note's own reload would otherwise race with the refresh that clears its entry.
    await this.refresh();
    for (const note of notes) this.parameters.server.watcher.emit("change", note);
  }

  private async refresh(): Promise<void> {
    await this.parameters.refreshContent?.({}).catch((error: unknown) => {
      this.logger.error(messageOf(error));
    });
  }
}
