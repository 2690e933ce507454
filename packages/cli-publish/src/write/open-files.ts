// A program that has a note open for writing goes on at its own offset, and would write over the
// text that an embed has shifted. So we ask the system whether a file is open for writing.

import { execFile } from "node:child_process";
import { existsSync, lstatSync, readdirSync } from "node:fs";
import { setImmediate, setTimeout as sleep } from "node:timers/promises";
import { statOf } from "@dotpair/core/node";

/**
 * One look answers for all the files that are waiting. While many notes are written, looks take a
 * tenth of the time. A single save waits for none, since the second before it counts as idle.
 */
const MOST_SHARE = 1 / 10;
const IDLE_MS = 1000;
const LONGEST_GAP_MS = 250;
/** A desktop has tens of thousands of open files, so a look lets other work in this often. */
const LONGEST_TURN_MS = 2;
const OWNER_MAY_WRITE = 0o200;

/** Each entry is `device:inode`, or only the inode where the device is not known. */
type OpenFiles = Set<string>;

let next: { files: string[]; open: Promise<OpenFiles> } | undefined;
/** The time from which the next look may start. */
let freeFrom = Promise.resolve(-Infinity);

/** Whether another process has a file open for writing. False where the system cannot tell. */
export async function isOpenForWriting(file: string): Promise<boolean> {
  // Windows refuses to rename over an open file, which protects it already.
  const stats = process.platform === "win32" ? undefined : statOf(file);
  if (!stats) return false;
  const { files, open } = (next ??= nextLook());
  files.push(file);
  return (await open).has(`${stats.dev}:${stats.ino}`) || (await open).has(`${stats.ino}`);
}

function nextLook(): NonNullable<typeof next> {
  const files: string[] = [];
  let start = 0;
  const open = freeFrom.then(async (time) => {
    if (time > performance.now()) await sleep(time - performance.now());
    [next, start] = [undefined, performance.now()];
    return existsSync("/proc/self/fd") ? listFromProc() : listFromLsof(files);
  });
  freeFrom = Promise.all([freeFrom, open]).then(([time]) => {
    const now = performance.now();
    return Math.min(
      Math.max(time, now - IDLE_MS) + (now - start) / MOST_SHARE,
      now + LONGEST_GAP_MS,
    );
  });
  return { files, open };
}

async function listFromProc(): Promise<OpenFiles> {
  const files: OpenFiles = new Set();
  let turnStart = performance.now();
  for (const pid of readdirSync("/proc")) {
    if (!/^\d+$/.test(pid) || Number(pid) === process.pid) continue;
    try {
      for (const descriptor of readdirSync(`/proc/${pid}/fd`)) {
        const link = `/proc/${pid}/fd/${descriptor}`;
        const mode = lstatSync(link, { throwIfNoEntry: false })?.mode ?? 0;
        const file = mode & OWNER_MAY_WRITE ? statOf(link) : undefined;
        if (file?.isFile()) files.add(`${file.dev}:${file.ino}`);
        if (performance.now() - turnStart < LONGEST_TURN_MS) continue;
        await setImmediate();
        turnStart = performance.now();
      }
    } catch {
      // The process has ended, or belongs to another user.
    }
  }
  return files;
}

/** For macOS and the BSDs. If lsof is missing or fails, the list is empty or incomplete. */
export function listFromLsof(files: string[]): Promise<OpenFiles> {
  const args = ["-nPlw", "-F", "ati", "-p", `^${process.pid}`, "--", ...files];
  return new Promise((resolve) => {
    execFile("lsof", args, { timeout: 10_000 }, (_, output) => {
      // Each file has a line for its access mode, its type and its inode.
      const written = output.matchAll(/^a[wu]\ntV?REG\ni(\d+)$/gm);
      resolve(new Set(Array.from(written, ([, inode = ""]) => inode)));
    });
  });
}
