import { dirname, join } from "node:path";
import { findWorkTree, pathFrom, readIfThere } from "@dotpair/core/node";
import { cached, decode, orUndefined } from "@dotpair/core/text";
import ignore, { type Ignore } from "ignore";

interface Rules {
  folder: string;
  patterns: Ignore;
}

/** What the .gitignore files in and above a folder say about the paths below it. */
export class Gitignore {
  private readonly byFolder = new Map<string, Rules[]>();
  private readonly top: string;

  constructor(
    private readonly base: string,
    root: string,
  ) {
    this.top = findWorkTree(base) ?? root;
  }

  ignores(file: string, isFolder: boolean): boolean {
    // The deepest file that speaks of a path decides.
    for (const { folder, patterns } of this.rulesIn(dirname(file))) {
      const { ignored, unignored } = patterns.test(pathFrom(folder, file) + (isFolder ? "/" : ""));
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  private rulesIn(folder: string): Rules[] {
    return cached(this.byFolder, folder, () => {
      const isTop = folder === this.top || folder === dirname(folder);
      return [...this.read(folder), ...(isTop ? [] : this.rulesIn(dirname(folder)))];
    });
  }

  private read(folder: string): Rules[] {
    // Git, too, goes on without one that it cannot read.
    const bytes = orUndefined(() => readIfThere(join(folder, ".gitignore")));
    const text = bytes && orUndefined(() => decode(bytes).text);
    if (text === undefined) return [];
    const ignorecase = process.platform !== "linux";
    const patterns = ignore({ allowRelativePaths: true, ignorecase }).add(text);
    // A folder that PATH names is searched, even if git ignores it.
    const hidesBase =
      folder.length < this.base.length && patterns.ignores(`${pathFrom(folder, this.base)}/`);
    return hidesBase ? [] : [{ folder, patterns }];
  }
}
