import { existsSync, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { ConfigError } from "@dotpair/core";
import type { Config } from "@dotpair/core/options";
import { sha256 } from "@dotpair/core/text";
import { version } from "../package.json";

export const PACKAGE = "@dotpair/remark-graphviz";

/** Increase this when the format of what we store in a host's cache changes. */
const CACHE_FORMAT = 3;

/** Resolves a path relative to the folder that this code is built into. */
export function packageFile(path: string): string {
  return fileURLToPath(new URL(path, import.meta.url));
}

/** The engine runs in a worker whose files lie beside this code. A bundler leaves them behind. */
export function refuseBundling(): void {
  // A CommonJS bundle has no address.
  if (URL.canParse(import.meta.url) && existsSync(packageFile("worker/index.js"))) return;
  throw new ConfigError(
    `${PACKAGE} cannot be bundled, because it loads its engine from its own folder; ` +
      `keep it external (with esbuild: --external:${PACKAGE})`,
  );
}

/** Changes whenever the code that draws does. The names of its chunks hold their hashes. */
export function drawingVersion(): string {
  const [chunks, entry] = [
    readdirSync(packageFile("worker")),
    readFileSync(packageFile("worker/index.js")),
  ];
  return sha256(JSON.stringify([version, chunks.sort(), sha256(entry)])).slice(0, 16);
}

/** A hash that changes whenever the pages in a host's cache may be out of date. */
export function fingerprint(options: Config, more?: string): string {
  return sha256(JSON.stringify([drawingVersion(), CACHE_FORMAT, options, more])).slice(0, 16);
}
