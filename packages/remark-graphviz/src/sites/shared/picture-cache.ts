import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readIfThere } from "@dotpair/core/node";
import { isPictureName } from "@dotpair/core/paths";
import { isBare } from "../../figure/bare.ts";
import { drawingVersion } from "../../package.ts";

const VERSION_FILE = ".drawn-by";

/**
 * A picture keeps its name when an upgrade draws it better, so each version starts a cache anew.
 * Gives the time at which the cache was started, and whether that was just now.
 */
export function dropOlderPictures(cache: string): { since: number; isNew: boolean } {
  const [file, version] = [join(cache, VERSION_FILE), drawingVersion()];
  const isNew = String(readIfThere(file)) !== version;
  if (isNew) {
    mkdirSync(cache, { recursive: true });
    for (const name of readdirSync(cache).filter((path) => isPictureName(path) || isBare({ path })))
      rmSync(join(cache, name), { force: true });
    writeFileSync(file, version);
  }
  return { since: statSync(file).mtimeMs, isNew };
}
