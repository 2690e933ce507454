import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { codeOf, statOf } from "./files.ts";

const TEMPORARY = /^\.dotpair-(\d+)-[a-z\d]+\.tmp$/;
const ABANDONED_AFTER_MS = 3_600_000;
/** On Windows a virus scanner or a sync client holds a file for a moment. */
const TEMPORARY_ERRORS = ["EPERM", "EACCES", "EBUSY"];
const RETRY_DELAYS_MS = [10, 20, 40, 80, 160, 320, 640];
const flush = promisify(fs.fdatasync);

interface WriteOptions {
  /** The file that is replaced: the new one gets its mode and owner. */
  like?: fs.Stats | undefined;
  /** Have the bytes on disk before the rename, so that a power cut leaves the old or the new. */
  durable?: boolean;
}

/** Writes a file whole or not at all. False if `proceed` called it off, right before the rename. */
export async function writeAtomically(
  file: string,
  bytes: Uint8Array,
  { proceed, ...options }: WriteOptions & { proceed?: () => boolean } = {},
): Promise<boolean> {
  const temporary = temporaryFile(dirname(file));
  let renamed = false;
  try {
    await writeNewFile(temporary, bytes, options);
    return (renamed = await renameWithRetry(temporary, file, proceed));
  } finally {
    if (!renamed) fs.rmSync(temporary, { force: true });
  }
}

export async function writeNewFile(
  file: string,
  bytes: Uint8Array,
  { like, durable }: WriteOptions,
): Promise<void> {
  const descriptor = fs.openSync(file, "wx", like?.mode);
  try {
    fs.writeFileSync(descriptor, bytes);
    if (like) copyAccess(like, descriptor);
    if (durable) await flush(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

function copyAccess({ uid, gid, mode }: fs.Stats, descriptor: number): void {
  const made = fs.fstatSync(descriptor);
  const otherOwner = made.uid !== uid || made.gid !== gid;
  try {
    if (made.mode !== mode) fs.fchmodSync(descriptor, mode);
    if (otherOwner) fs.fchownSync(descriptor, process.getuid?.() === 0 ? uid : made.uid, gid);
  } catch (error) {
    // Some drives have no owners or modes.
    if (codeOf(error) !== "EPERM" && codeOf(error) !== "ENOTSUP") throw error;
  }
}

/** Gives false if `proceed` calls it off. That is asked right before each try. */
export async function renameWithRetry(
  from: string,
  to: string,
  proceed = (): boolean => true,
): Promise<boolean> {
  for (let attempt = 0; proceed(); attempt++) {
    try {
      fs.renameSync(from, to);
      return true;
    } catch (error) {
      const delay = RETRY_DELAYS_MS[attempt];
      if (delay === undefined || !TEMPORARY_ERRORS.includes(codeOf(error) ?? "")) throw error;
      await sleep(delay);
    }
  }
  return false;
}

/** A path for a file that is there only while this process works. `label` is letters and digits. */
export function temporaryFile(folder: string, label = Math.random().toString(36).slice(2)): string {
  return join(folder, `.dotpair-${process.pid}-${label}.tmp`);
}

export function isTemporary(name: string): boolean {
  return TEMPORARY.test(name);
}

/** Whether a file is a temporary one that a killed run has left behind. */
export function isLeftover(file: string): boolean {
  const pid = TEMPORARY.exec(basename(file))?.[1];
  if (pid === undefined) return false;
  return Date.now() - (statOf(file)?.ctimeMs ?? 0) > ABANDONED_AFTER_MS || !isRunning(Number(pid));
}

/** Removes the leftovers among a folder's entries. */
export function clearLeftovers(folder: string, names: string[]): void {
  for (const file of names.filter(isTemporary).map((name) => join(folder, name))) {
    try {
      if (isLeftover(file)) fs.rmSync(file, { force: true });
    } catch {
      // It harms nothing, and the next run tries again.
    }
  }
}

function isRunning(pid: number): boolean {
  try {
    // Signal 0 only asks.
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}
