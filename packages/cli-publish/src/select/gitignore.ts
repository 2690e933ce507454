import { dirname, join } from "node:path";
import { findWorkTree, pathFrom, readIfThere } from "@dotpair/core/node";
import { cached, decode, orUndefined } from "@dotpair/core/text";
import ignore, { type Ignore } from "ignore";

interface Rules {
  folder: string;
  patterns: Ignore;
}

/** Gives a test of what the .gitignore files in and above `base` say about a path below it. */
export function gitignoreOf(
  base: string,
  root: string,
): (file: string, isFolder: boolean) => boolean {
  const top = findWorkTree(base) ?? root;
  const byFolder = new Map<string, Rules[]>();
  const rulesIn = (folder: string): Rules[] =>
    cached(byFolder, folder, () => {
      const isTop = folder === top || folder === dirname(folder);
      return [...readRules(folder, base), ...(isTop ? [] : rulesIn(dirname(folder)))];
    });
  return (file, isFolder) => {
    // The deepest file that speaks of a path decides.
    for (const { folder, patterns } of rulesIn(dirname(file))) {
      const { ignored, unignored } = patterns.test(pathFrom(folder, file) + (isFolder ? "/" : ""));
      if (ignored || unignored) return ignored;
    }
    return false;
  };
}

function readRules(folder: string, base: string): Rules[] {
  // Git, too, goes on without one that it cannot read.
  const bytes = orUndefined(() => readIfThere(join(folder, ".gitignore")));
  const text = bytes && orUndefined(() => decode(bytes).text);
  if (text === undefined) return [];
  const ignorecase = process.platform !== "linux";
  const patterns = ignore({ allowRelativePaths: true, ignorecase }).add(text);
  // A folder that PATH names is searched, even if git ignores it.
  const hidesBase = folder.length < base.length && patterns.ignores(`${pathFrom(folder, base)}/`);
  return hidesBase ? [] : [{ folder, patterns }];
}
