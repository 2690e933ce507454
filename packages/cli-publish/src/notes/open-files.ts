// A program that has a note open for writing goes on at its own offset, and would write over the
// text that an embed has shifted. So we ask the system which files are open for writing.

import { execFile } from "node:child_process";
import { existsSync, lstatSync, readdirSync, type Stats } from "node:fs";
import { statOf } from "@dotpair/core/node";

/** A list serves for this long, so that a run over many notes does not ask for each one. */
const REUSE_MS = 1000;
/** File times come from a coarser clock than ours. */
const CLOCK_SLACK_MS = 100;
const OWNER_MAY_WRITE = 0o200;

/** Each entry is `device:inode`, or only the inode where the device is not known. */
type OpenFiles = Set<string>;

let last: { time: number; files: Promise<OpenFiles> } | undefined;
let next: Promise<OpenFiles> | undefined;

/** Whether another process has a file open for writing. False where the system cannot tell. */
export async function isOpenForWriting({ dev, ino, ctimeMs }: Stats): Promise<boolean> {
  const isIn = (files: OpenFiles): boolean => files.has(`${dev}:${ino}`) || files.has(`${ino}`);
  // A writer that came after the list has changed the file, and one on the list may have left.
  const recent =
    last && last.time > Math.max(ctimeMs + CLOCK_SLACK_MS, Date.now() - REUSE_MS)
      ? last
      : undefined;
  if (recent && !isIn(await recent.files)) return false;
  next ??= Promise.resolve(last?.files).then(() => {
    next = undefined;
    last = { time: Date.now(), files: listOpenFiles() };
    return last.files;
  });
  return isIn(await next);
}

function listOpenFiles(): Promise<OpenFiles> {
  // Windows refuses to rename over an open file, which protects it already.
  if (process.platform === "win32") return Promise.resolve(new Set());
  return existsSync("/proc/self/fd") ? Promise.resolve(listFromProc()) : listFromLsof();
}

function listFromProc(): OpenFiles {
  const files: OpenFiles = new Set();
  for (const pid of readdirSync("/proc")) {
    if (!/^\d+$/.test(pid) || Number(pid) === process.pid) continue;
    try {
      for (const descriptor of readdirSync(`/proc/${pid}/fd`)) {
        const link = `/proc/${pid}/fd/${descriptor}`;
        const mode = lstatSync(link, { throwIfNoEntry: false })?.mode ?? 0;
        const file = mode & OWNER_MAY_WRITE ? statOf(link) : undefined;
        if (file?.isFile()) files.add(`${file.dev}:${file.ino}`);
      }
    } catch {
      // The process has ended, or belongs to another user.
    }
  }
  return files;
}

/** For macOS and the BSDs. If lsof is missing or fails, the list is empty or incomplete. */
export function listFromLsof(): Promise<OpenFiles> {
  const args = ["-nPlw", "-F", "ati", "-p", `^${process.pid}`];
  return new Promise((resolve) => {
    execFile("lsof", args, { timeout: 10_000, maxBuffer: Infinity }, (_, output) => {
      // Each file has a line for its access mode, its type and its inode.
      const written = output.matchAll(/^a[wu]\ntV?REG\ni(\d+)$/gm);
      resolve(new Set(Array.from(written, ([, inode = ""]) => inode)));
    });
  });
}
