import { resolve } from "node:path";
import { messageOf } from "@dotpair/core";
import type { PageRecord } from "../site/site.ts";
import type { Logger, ServerParameters } from "./api.ts";
import type { AstroCacheIndex } from "./cache-index.ts";

/** Has the dev server show a change to the config, or to a file that a diagram pulls in. */
export class Reloader {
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

  private async reload(notes: string[]): Promise<void> {
    if (notes.length === 0) return;
    this.cacheIndex.renew();
    // In turn: a note's own reload would otherwise race with the refresh that clears its entry.
    await this.refresh();
    for (const note of notes) this.parameters.server.watcher.emit("change", note);
  }

  /** Makes Astro load its content again. */
  async refresh(): Promise<void> {
    await this.parameters.refreshContent?.({}).catch((error: unknown) => {
      this.logger.error(messageOf(error));
    });
  }
}
