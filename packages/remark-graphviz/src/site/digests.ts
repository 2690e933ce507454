import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Store } from "@dotpair/core";
import { statOf } from "@dotpair/core/node";
import { sha256 } from "@dotpair/core/text";

/** Content hashes by absolute path. The hash is empty for a file that could not be read. */
export type Digests = Record<string, string>;

function digest(bytes: Uint8Array | undefined): string {
  return bytes ? sha256(bytes).slice(0, 16) : "";
}

export function digestOf(file: string): string {
  try {
    return digest(statOf(file)?.isFile() ? readFileSync(file) : undefined);
  } catch {
    return "";
  }
}

export function digestsOf(files: string[]): Digests {
  return Object.fromEntries(files.map((file) => [file, digestOf(file)]));
}

/** Hashes each file as the store reads it, since it may change again before drawing ends. */
export function digestingStore(store: Store, root: string, digests: Digests): Store {
  return {
    get: (path) => store.get(path),
    put: (path, bytes) => store.put(path, bytes),
    async read(path) {
      const bytes = await store.read(path);
      digests[join(root, path)] ??= digest(bytes);
      return bytes;
    },
  };
}
