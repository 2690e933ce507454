import { fileURLToPath } from "node:url";
import type { Config } from "@dotpair/core";
import { sha256 } from "@dotpair/core/text";
import { version } from "../package.json";

export const PACKAGE = "@dotpair/remark-graphviz";

/** Raise this when what we keep in a host's cache changes its form. */
const CACHE_FORMAT = 2;

/** A file of this package, by its path from the folder that this code is built into. */
export function packageFile(path: string): string {
  return fileURLToPath(new URL(path, import.meta.url));
}

/** Changes when pages that a host has cached may no longer be what we would make. */
export function fingerprint(options: Config, client?: string): string {
  return sha256(JSON.stringify([version, CACHE_FORMAT, options, client])).slice(0, 16);
}
