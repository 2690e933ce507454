import picomatch from "picomatch/posix.js";
import { cached } from "../model/collections.ts";
import type { Settings } from "./settings.ts";
import { isExcluded } from "./vault.ts";

const matchers = new Map<string, (path: string) => boolean>();

/** Whether `ignore`, or the vault's excluded files, name a note or a folder that holds it. */
export function isIgnored(path: string, { ignore, vault }: Settings): boolean {
  if (vault && isExcluded(vault, path)) return true;
  if (ignore.length === 0) return false;
  const matches = cached(matchers, ignore.join("\0"), () =>
    picomatch(ignore.flatMap(spellings), { dot: true }),
  );
  return matches(path);
}

/** As in .gitignore, a glob without a slash matches at any depth. */
function spellings(glob: string): string[] {
  const bare = glob.replace(/\/+$/, "");
  const anchored = bare.includes("/") ? bare.replace(/^\.?\//, "") : `**/${bare}`;
  return bare === "" ? [] : [anchored, `${anchored}/**`];
}
