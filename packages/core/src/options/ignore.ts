import picomatch from "picomatch/posix.js";
import { cached } from "../model/collections.ts";
import type { Settings } from "./settings.ts";

const matchers = new Map<string, (path: string) => boolean>();

/** Whether a path or a folder above it matches `ignore` or the vault's excluded files. */
export function isIgnored(path: string, settings: Settings): boolean {
  return whyIgnored(path, settings) !== undefined;
}

/** Names the setting that leaves a path out, if one does. */
export function whyIgnored(path: string, { ignore, vault, base }: Settings): string | undefined {
  const filter = vault?.excluded.find((one) =>
    typeof one === "string" ? path.toLowerCase().startsWith(one.toLowerCase()) : one.test(path),
  );
  const written = typeof filter === "object" ? `/${filter.source}/` : filter;
  if (written !== undefined) return `"${written}" is among Obsidian's excluded files`;
  const fromConfig = base ? path.slice(base.length + 1) : path;
  const hasExceptions = ignore.some(isException);
  // As in .gitignore, the last glob that matches decides, and nothing comes back from an ignored folder.
  for (const { 0: part, index } of fromConfig.matchAll(/[^/]+\/?/g)) {
    const step = fromConfig.slice(0, index + part.length);
    const glob = ignore.findLast((one) => matcherFor(one, hasExceptions)(step));
    if (glob !== undefined && !isException(glob)) return `"${glob}" is in the option "ignore"`;
  }
  return undefined;
}

/** `!(a|b)` is a glob of its own. */
function isException(glob: string): boolean {
  return /^!(?!\()/.test(glob);
}

/** Tests one file, or one folder with a slash at its end. */
function matcherFor(glob: string, hasExceptions: boolean): (path: string) => boolean {
  return cached(matchers, `${String(hasExceptions)} ${glob}`, () => {
    const bare = (isException(glob) ? glob.slice(1) : glob).replace(/\/+$/, "");
    if (bare === "") return () => false;
    const anchored = bare.includes("/") ? bare.replace(/^\.?\//, "") : `**/${bare}`;
    // `drafts/**` may leave out the folder itself, unless something in it is to come back.
    const matches = picomatch(hasExceptions ? anchored.replace(/\/\*\*$/, "/**/*") : anchored, {
      dot: true,
    });
    const isForFolders = hasExceptions && glob.endsWith("/");
    return (path) =>
      path.endsWith("/") ? matches(path.slice(0, -1)) : !isForFolders && matches(path);
  });
}
