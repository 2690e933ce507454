import { closeSync, fstatSync, readSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { readIfThere, writeAtomically } from "@dotpair/core/node";

// An editor that opened a note before our rename goes on writing to the replaced file, which no
// path leads to any more. So we keep that file open for a while, and bring back what arrives.

const GUARD_MS = 2000;
const LOOK_EVERY_MS = 100;
/** A save is taken to be whole once it has not grown for this long. */
const SETTLE_MS = 25;
/** More notes at once are a checkout or a copy, and each guard holds a descriptor. */
const MOST_GUARDS = 16;

/** What we last put at each guarded path. Anything else there is a newer save, and stays. */
const ours = new Map<string, { bytes: Uint8Array; guards: number }>();
let guards = 0;

export function readWhole(descriptor: number, size = fstatSync(descriptor).size): Buffer {
  const buffer = Buffer.allocUnsafe(size);
  let length = 0;
  while (length < size) {
    const got = readSync(descriptor, buffer, length, size - length, length);
    if (got === 0) break;
    length += got;
  }
  return buffer.subarray(0, length);
}

/** Takes over `old`, the replaced file. False if a save has landed in it already, and is put back. */
export async function guardLateWrites(
  file: string,
  old: number,
  before: Buffer,
  after: Uint8Array,
): Promise<boolean> {
  const written = ours.get(file) ?? { bytes: after, guards: 0 };
  ours.set(file, Object.assign(written, { bytes: after, guards: written.guards + 1 }));
  guards++;
  const release = (): void => {
    guards--;
    if (--written.guards === 0) ours.delete(file);
    closeSync(old);
  };

  let known = before;
  const isQuiet = async (): Promise<boolean> => {
    let late = readWhole(old);
    if (late.equals(known)) return true;
    do {
      known = late;
      await sleep(SETTLE_MS);
      late = readWhole(old);
    } while (!late.equals(known));
    const proceed = (): boolean => readIfThere(file)?.equals(written.bytes) ?? false;
    if (await writeAtomically(file, late, { like: fstatSync(old), durable: true, proceed }))
      written.bytes = late;
    return false;
  };
  const linger = async (): Promise<void> => {
    // Nobody is still writing a file that was last written long ago.
    if (guards > MOST_GUARDS || Date.now() - fstatSync(old).mtimeMs > GUARD_MS) return;
    for (let waited = 0; waited < GUARD_MS; waited += LOOK_EVERY_MS) {
      await sleep(LOOK_EVERY_MS, undefined, { ref: false });
      if (!(await isQuiet())) waited = 0;
    }
  };

  try {
    return await isQuiet();
  } finally {
    void linger()
      .catch((error: unknown) => {
        process.emitWarning(
          `a save to ${file} came late and could not be put back: ${String(error)}`,
        );
      })
      .finally(release);
  }
}
