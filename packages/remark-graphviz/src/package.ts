import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Config } from "@dotpair/core";
import { sha256 } from "@dotpair/core/text";
import { version } from "../package.json";

export const PACKAGE = "@dotpair/remark-graphviz";

/** Increase this when the format of what we store in a host's cache changes. */
const CACHE_FORMAT = 2;

/** Resolves a path relative to the folder that this code is built into. */
export function packageFile(path: string): string {
  return fileURLToPath(new URL(path, import.meta.url));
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
export function fingerprint(options: Config, client?: string): string {
  return sha256(JSON.stringify([drawingVersion(), CACHE_FORMAT, options, client])).slice(0, 16);
}
