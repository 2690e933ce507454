import type { Flags } from "../flags.ts";
import type { ExitStatus } from "../usage.ts";
import { follow } from "../watch/follow.ts";
import { WatchSession } from "../watch/session.ts";

export function watch(paths: string[], flags: Flags): Promise<ExitStatus> {
  const session = new WatchSession(paths, flags);
  return follow(session.roots, flags, session);
}
