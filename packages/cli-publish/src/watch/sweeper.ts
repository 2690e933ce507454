import { existsSync } from "node:fs";
import { isInside } from "@dotpair/core/node";
import { cached } from "@dotpair/core/text";
import { CleanUp } from "../clean-up/clean-up.ts";
import { Mentions } from "../clean-up/mentions.ts";
import type { Flags } from "../flags.ts";
import { Report } from "../report/report.ts";
import type { GitLocks } from "./git.ts";

const ORPHAN_GRACE_MS = 2000;

/** Removes unused pictures during a watch, and searches again only the files that changed. */
export class Sweeper {
  private readonly mentions = new Map<string, Mentions>();
  /** The files that changed since `mentions` was last updated. */
  private readonly unsearched = new Set<string>();
  private readonly orphans = new Set<string>();
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly roots: string[],
    private readonly flags: Flags,
    private readonly git: GitLocks,
  ) {}

  seen(file: string): void {
    this.unsearched.add(file);
  }

  newCleanUp(report: Report): CleanUp {
    return new CleanUp(report, (folder, since) =>
      this.roots.includes(folder) ? this.mentionsIn(folder) : new Mentions(folder, since),
    );
  }

  /** While git was at work, a picture may have arrived before its note. It is then looked at later. */
  finish(cleanUp: CleanUp, gitHasWorked: () => boolean): void {
    if (gitHasWorked()) this.removeLater(cleanUp.considered());
    else cleanUp.finish();
  }

  /** Removal waits, because a note that is gone or has lost a diagram may be half saved. */
  removeLater(pictures: string[]): void {
    const present = pictures.filter((picture) => existsSync(picture));
    if (present.length === 0) return;
    for (const picture of present) this.orphans.add(picture);
    clearTimeout(this.timer);
    const gitHasWorked = this.git.startObserving();
    this.timer = setTimeout(() => {
      const report = new Report(this.flags, "prune");
      const cleanUp = this.newCleanUp(report);
      for (const picture of this.orphans) {
        const [root] = this.roots.filter((folder) => isInside(folder, picture)).sort();
        if (root !== undefined) cleanUp.consider(root, [picture]);
      }
      this.orphans.clear();
      this.finish(cleanUp, gitHasWorked);
      if (!report.isEmpty) report.print(true);
    }, ORPHAN_GRACE_MS).unref();
  }

  mentionsIn(root: string): Mentions {
    for (const known of this.mentions.values()) {
      for (const file of this.unsearched) if (isInside(known.root, file)) known.refresh(file);
    }
    this.unsearched.clear();
    const mentions = cached(this.mentions, root, () => new Mentions(root));
    mentions.refreshLinks();
    return mentions;
  }
}
