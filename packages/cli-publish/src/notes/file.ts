import * as fs from "node:fs";
import { checkSize, LIMITS, Refusal } from "@dotpair/core";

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

/** A rename and the root user both get past a file's mode, so we check it ourselves. */
export function checkWritable(file: string): void {
  const { mode } = fs.statSync(file);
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

export function readWhole(descriptor: number, size = fs.fstatSync(descriptor).size): Buffer {
  const buffer = Buffer.allocUnsafe(size);
  let length = 0;
  while (length < size) {
    const got = fs.readSync(descriptor, buffer, length, size - length, length);
    if (got === 0) break;
    length += got;
  }
  return buffer.subarray(0, length);
}

export function startsWith(bytes: Buffer, start: Uint8Array): boolean {
  return bytes.subarray(0, start.length).equals(start);
}
