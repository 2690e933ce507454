import picomatch from "picomatch/posix.js";
import { cached } from "../model/collections.ts";
import type { Settings } from "./settings.ts";
import { excludingFilter } from "./vault.ts";

const matchers = new Map<string, (path: string) => boolean>();

/** Whether a path or a folder above it matches `ignore` or the vault's excluded files. */
export function isIgnored(path: string, settings: Settings): boolean {
  return whyIgnored(path, settings) !== undefined;
}

/** Names the setting that leaves a path out, if one does. */
export function whyIgnored(path: string, { ignore, vault, base }: Settings): string | undefined {
  const filter = vault && excludingFilter(vault, path);
  if (filter !== undefined) return `"${filter}" is among Obsidian's excluded files`;
  const fromConfig = base ? path.slice(base.length + 1) : path;
  const glob = ignore.find((one) =>
    cached(matchers, one, () => picomatch(patternsFor(one), { dot: true }))(fromConfig),
  );
  return glob === undefined ? undefined : `"${glob}" is in the option "ignore"`;
}

/** As in .gitignore, a glob without a slash matches at any depth. */
function patternsFor(glob: string): string[] {
  const bare = glob.replace(/\/+$/, "");
  const anchored = bare.includes("/") ? bare.replace(/^\.?\//, "") : `**/${bare}`;
  return bare === "" ? [] : [anchored, `${anchored}/**`];
}
