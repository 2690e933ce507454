import type { Store } from "@dotpair/core";
import { basename } from "@dotpair/core/text";

/** Keeps pictures in memory between the passes of --watch, so a pass draws only what is new. */
export class PictureCache {
  private current = new Map<string, Uint8Array>();
  private earlier = new Map<string, Uint8Array>();

  /** Forgets the pictures that the last pass did not use. */
  startPass(): void {
    [this.earlier, this.current] = [this.current, new Map<string, Uint8Array>()];
  }

  /** Returns a store that reads from this cache, then from `root`, and writes only to the cache. */
  over(root: Store): Store {
    const keep = (path: string, bytes: Uint8Array | undefined): Uint8Array | undefined => {
      if (bytes) this.current.set(basename(path), bytes);
      return bytes;
    };
    return {
      get: async (path) => {
        const name = basename(path);
        return (
          keep(path, this.current.get(name) ?? this.earlier.get(name)) ?? (await root.read(path))
        );
      },
      otherPaths: root.otherPaths,
      put: (path, bytes) => Promise.resolve(void keep(path, bytes)),
      read: (path) => root.read(path),
    };
  }
}
