import { basename, join } from "node:path";
import { ConfigError, messageOf } from "@dotpair/core";
import { closeRenderers, codeOf, isInside, isTemporary, pathFrom } from "@dotpair/core/node";
import { isInToolFolder } from "@dotpair/core/paths";
import { watch } from "chokidar";
import { EXIT, type ExitStatus, type Flags } from "../flags.ts";
import { printError, printLines } from "../report/terminal.ts";

const POLL_EVERY_MS = 500;

/** The time that Ctrl-C leaves for the work under way. An exit at any moment leaves each note whole. */
const FINISH_WITHIN_MS = 200;

const OUT_OF_WATCHES =
  "the system has run out of file watches. Raise the limit " +
  "(on Linux: sysctl fs.inotify.max_user_watches=524288 fs.inotify.max_user_instances=1024), " +
  "or add --poll";

export interface Watch {
  stopping: AbortSignal;
  /** Has files handled as if they had just changed. */
  again: (files: string[]) => void;
}

export interface Follower {
  /** Runs the first pass. Changes are already being collected, so none is missed. */
  start?: () => Promise<void>;
  /** Handles added, changed or deleted files. Calls may overlap while one is drawing. */
  changed: (files: Set<string>) => Promise<unknown>;
  /** Is called immediately for each changed file, before the file's batch starts. */
  seen?: (file: string) => void;
  /** Changes in this folder are ignored. */
  except?: string | undefined;
}

/** Follows the changes under some roots, until Ctrl-C. */
export async function follow(
  roots: string[],
  flags: Flags,
  followerOf: (watch: Watch) => Follower,
): Promise<ExitStatus> {
  const stopping = new AbortController();
  // A broken config does not end the watch, because the user can fix it while we run.
  const batches = new Batches((files): Promise<unknown> =>
    follower.changed(files).catch((error: unknown) => {
      if (!(error instanceof ConfigError)) throw error;
      printError(error.message, flags.json);
    }),
  );
  const follower = followerOf({ stopping: stopping.signal, again: batches.add });
  const folders = [...new Set(roots)];
  const isIgnored = (path: string): boolean =>
    isTemporary(basename(path)) ||
    (follower.except !== undefined && isInside(follower.except, path)) ||
    folders.every((root) => !isInside(root, path) || isInToolFolder(pathFrom(root, path)));

  let stop: (status: ExitStatus) => void = () => undefined;
  const stopped = new Promise<ExitStatus>((resolve) => (stop = resolve));
  const interrupt = (): void => {
    setTimeout(() => process.exit(EXIT.fine), FINISH_WITHIN_MS).unref();
    stop(EXIT.fine);
  };
  process.once("SIGINT", interrupt).once("SIGTERM", interrupt);

  const watcher = watch(folders, {
    ignored: isIgnored,
    ignoreInitial: true,
    ignorePermissionErrors: true,
    followSymlinks: false,
    // We read the file after every event, so chokidar need not wait to merge events.
    atomic: false,
    ...(flags.poll && {
      backend: "polling",
      pollingInterval: POLL_EVERY_MS,
      pollingBinaryInterval: POLL_EVERY_MS,
    }),
  });
  watcher.on("all", (event, path) => {
    if (event === "addDir" || event === "unlinkDir") return;
    follower.seen?.(join(path));
    batches.add([join(path)]);
  });
  watcher.on("error", (error) => {
    const fatal = codeOf(error) === "ENOSPC" || codeOf(error) === "EMFILE";
    printError(fatal ? OUT_OF_WATCHES : messageOf(error), flags.json);
    if (fatal) stop(EXIT.failed);
  });

  const ready = new Promise<void>((resolve) => watcher.once("ready", resolve));
  const begin = async (): Promise<void> => {
    await follower.start?.();
    if (stopping.signal.aborted) return;
    if (!flags.quiet && !flags.json) printLines(["Watching for changes. Ctrl-C ends it."]);
    batches.open();
  };
  let first: Promise<void> | undefined;
  try {
    const early = await Promise.race([stopped, ready]);
    return early ?? (await Promise.race([stopped, (first = begin())])) ?? (await stopped);
  } finally {
    process.off("SIGINT", interrupt).off("SIGTERM", interrupt);
    stopping.abort();
    closeRenderers();
    await Promise.all([watcher.close(), batches.close(), first]);
  }
}

/** This is long enough for an editor to truncate and write a file, or to rename it into place. */
const QUIET_MS = 6;
/** After this time a batch starts even if changes are still arriving. */
const LONGEST_WAIT_MS = 500;

/** Collects changed files until the changes pause, then handles them as one batch. */
class Batches {
  private pending = new Set<string>();
  private readonly running = new Set<Promise<unknown>>();
  private timer: NodeJS.Timeout | undefined;
  private since = 0;
  private isOpen = false;

  constructor(private readonly handle: Follower["changed"]) {}

  readonly add = (files: string[]): void => {
    if (files.length === 0) return;
    if (this.pending.size === 0) this.since = performance.now();
    for (const file of files) this.pending.add(file);
    if (!this.timer || performance.now() - this.since <= LONGEST_WAIT_MS) this.schedule();
  };

  /** Starts to handle batches. Before this call, changes are only collected. */
  open(): void {
    this.isOpen = true;
    this.schedule();
  }

  /** Waits for the running batches, and starts no new one. */
  async close(): Promise<void> {
    this.isOpen = false;
    clearTimeout(this.timer);
    await Promise.all(this.running);
  }

  private schedule(): void {
    clearTimeout(this.timer);
    if (!this.isOpen || this.pending.size === 0) return;
    this.timer = setTimeout(() => {
      const run = this.handle(this.pending).finally(() => this.running.delete(run));
      this.running.add(run);
      this.pending = new Set();
      this.timer = undefined;
    }, QUIET_MS);
  }
}
