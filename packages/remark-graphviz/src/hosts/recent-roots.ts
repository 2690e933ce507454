import { dirname } from "node:path";
import { cached } from "../cached.ts";
import { rootOf } from "./context.ts";

const TRUSTED_MS = 1000;

/** Looking for a root costs as much as a diagram that is drawn already, so it is done less often. */
export class RecentRoots {
  private readonly folders = new Map<string, string>();
  private since = 0;

  of(note: string, cwd: string): string {
    if (performance.now() - this.since > TRUSTED_MS) {
      this.folders.clear();
      this.since = performance.now();
    }
    return cached(this.folders, `${dirname(note)}\0${cwd}`, () => rootOf(note, cwd));
  }
}
