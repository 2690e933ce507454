import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { findWorkTree, readIfThere, statOf } from "@dotpair/core/node";

/** A lock may be left over, or held while a person writes a commit message. So it counts this long. */
const LOCK_COUNTS_MS = 10_000;
/** An older lock still counts while files keep changing, as in a very large checkout. */
const QUIET_MS = 1000;

/**
 * While git switches branches, the files are those of neither branch, and a picture that it has just
 * removed would look missing. Git holds a lock on its index for that time.
 */
export class GitLocks {
  private readonly indexes: string[];
  private lastChange = 0;

  constructor(
    roots: string[],
    private readonly stopping: AbortSignal,
  ) {
    this.indexes = [...new Set(roots.flatMap((root) => indexOf(root) ?? []))];
  }

  seenChange(): void {
    this.lastChange = Date.now();
  }

  readonly whenReleased = async (): Promise<void> => {
    while (!this.stopping.aborted && this.isLocked()) await sleep(20);
  };

  /** Returns a function that tells whether git has been at work at any time since this call. */
  startObserving(): () => boolean {
    const versions = (): string => this.indexes.map((index) => statOf(index)?.ctimeMs).join();
    const before = versions();
    return () => this.isLocked() || versions() !== before;
  }

  private isLocked(): boolean {
    return this.indexes.some((index) => {
      const taken = statOf(`${index}.lock`)?.mtimeMs;
      if (taken === undefined) return false;
      return Date.now() < Math.max(taken + LOCK_COUNTS_MS, this.lastChange + QUIET_MS);
    });
  }
}

function indexOf(folder: string): string | undefined {
  const top = findWorkTree(folder);
  if (top === undefined) return undefined;
  const git = join(top, ".git");
  // In a linked work tree or a submodule, .git is a file that names the real folder.
  const text = statOf(git)?.isFile() ? String(readIfThere(git)) : "";
  return join(resolve(top, /^gitdir: (.*)/.exec(text)?.[1] ?? git), "index");
}
