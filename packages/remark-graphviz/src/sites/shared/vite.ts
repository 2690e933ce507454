// What the hosts that are built on Vite share. Its types are declared here, so that it is no dependency.
// We rest on one thing that Vite does not document: an event that we emit on its watcher counts as real.

import { watchFile } from "node:fs";
import { resolve } from "node:path";
import { isInside } from "@dotpair/core/node";
import { areCurrent, type Digests } from "./page-files.ts";

export interface DevServer {
  watcher: {
    on(event: "all", listener: (event: string, file: string) => void): unknown;
    emit(event: "change", file: string): unknown;
  };
  config: { root: string };
}

const POLL_EVERY_MS = 300;

/** Tells the dev server that a note has changed when a file that its page was made from has. */
export class Reloader {
  private readonly pages = new Map<string, Digests>();
  private readonly polled = new Set<string>();

  /** `dropCache` is for a host that would not render a note again while its text is the same. */
  constructor(
    private readonly server: DevServer,
    private readonly dropCache?: () => Promise<void>,
  ) {
    server.watcher.on("all", (event, path) => {
      if (event === "unlink") this.pages.delete(resolve(path));
      this.changed(resolve(path));
    });
  }

  watch(note: string, digests: Digests): void {
    this.pages.set(note, digests);
    // Vite watches its root. Asked to add a missing file, it would miss the other changes in its folder.
    for (const file of Object.keys(digests)) {
      if (this.polled.has(file) || isInside(resolve(this.server.config.root), file)) continue;
      this.polled.add(file);
      const look = this.changed.bind(this, file);
      watchFile(file, { interval: POLL_EVERY_MS, persistent: false }, look);
      // The poll takes its first look a little later, and would miss a save before that.
      setTimeout(look, POLL_EVERY_MS).unref();
    }
    // If a file was saved while the note was being drawn, its change event has already passed.
    if (!areCurrent(digests)) void this.reload([note]);
  }

  private changed(file: string): void {
    const behind = [...this.pages].filter(([, digests]) => file in digests && !areCurrent(digests));
    if (behind.length > 0) void this.reload(behind.map(([note]) => note));
  }

  private async reload(notes: string[]): Promise<void> {
    // Astro clears each note's entry meanwhile, and that would race with the note's reload.
    await this.dropCache?.();
    for (const note of notes) this.server.watcher.emit("change", note);
  }
}

export type ViteAliases = Record<string, string> | { find: string | RegExp; replacement: string }[];

/** The paths that Vite's aliases make of a name. */
export function viteAliased(name: string, alias: ViteAliases): string[] {
  const aliases = Array.isArray(alias)
    ? alias
    : Object.entries(alias).map(([find, replacement]) => ({ find, replacement }));
  return aliases.flatMap(({ find, replacement }) => {
    const matches =
      typeof find === "string" ? name.startsWith(`${find.replace(/\/$/, "")}/`) : find.test(name);
    return matches ? name.replace(find, replacement) : [];
  });
}
