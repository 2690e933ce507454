import * as fs from "node:fs";
import { checkSize, LIMITS, Refusal } from "@dotpair/core";
import { isMissing, writeAtomically } from "@dotpair/core/node";
import { guardLateWrites, readWhole } from "./late-writes.ts";

export function readNote(file: string): Buffer {
  // Without O_NONBLOCK, opening a pipe would wait for ever.
  const descriptor = fs.openSync(file, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  try {
    const stats = fs.fstatSync(descriptor);
    if (!stats.isFile()) throw new Refusal("read", "not an ordinary file");
    checkSize("the note", stats.size, LIMITS.noteBytes);
    return readWhole(descriptor, stats.size);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** A rename would get past the file's mode, so we look at it ourselves. */
export function checkWritable(file: string, { mode } = fs.statSync(file)): void {
  if ((mode & 0o222) === 0 || !mayWrite(file)) throw new Refusal("write", "the note is read-only");
}

function mayWrite(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Replaces a note that still holds `before`. False if it does not: it is then to be read again. */
export async function replaceNote(
  link: string,
  before: Buffer,
  after: Uint8Array,
): Promise<boolean> {
  let old: number | undefined;
  const close = (): void => {
    if (old !== undefined) fs.closeSync(old);
    old = undefined;
  };
  try {
    const file = fs.realpathSync.native(link);
    const like = fs.statSync(file);
    checkWritable(file, like);
    const isUnchanged = (): boolean => {
      close();
      old = fs.openSync(file, "r");
      const same = readWhole(old).equals(before) && fs.fstatSync(old).ino === fs.statSync(file).ino;
      // Windows does not replace an open file, which also means that no write can come late.
      if (process.platform === "win32") close();
      return same;
    };
    if (!(await writeAtomically(file, after, { like, durable: true, proceed: isUnchanged })))
      return false;
    const replaced = old;
    old = undefined;
    return replaced === undefined || (await guardLateWrites(file, replaced, before, after));
  } catch (error) {
    if (isMissing(error)) return false;
    throw error;
  } finally {
    close();
  }
}
