import picomatch from "picomatch/posix.js";
import { cached } from "../model/collections.ts";
import type { Settings } from "./settings.ts";
import { isExcluded } from "./vault.ts";

const matchers = new Map<string, (path: string) => boolean>();

/** Whether a path or a folder above it matches `ignore` or the vault's excluded files. */
export function isIgnored(path: string, { ignore, vault }: Settings): boolean {
  if (vault && isExcluded(vault, path)) return true;
  if (ignore.length === 0) return false;
  const matches = cached(matchers, ignore.join("\0"), () =>
    picomatch(ignore.flatMap(patternsFor), { dot: true }),
  );
  return matches(path);
}

/** As in .gitignore, a glob without a slash matches at any depth. */
function patternsFor(glob: string): string[] {
  const bare = glob.replace(/\/+$/, "");
  const anchored = bare.includes("/") ? bare.replace(/^\.?\//, "") : `**/${bare}`;
  return bare === "" ? [] : [anchored, `${anchored}/**`];
}
