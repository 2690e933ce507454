// A note must be whole at every moment, and must stay the same file, because its creation time,
// extended attributes and hard links belong to that file. So it is replaced in four steps:
//
// 1. The original gets a second name.
// 2. A draft with the new text is renamed over the note.
// 3. The new text is written into the original, through the second name.
// 4. The original is renamed back.
//
// No other work runs between steps 2 and 4, and no new file appears in the folder after step 2.

import * as fs from "node:fs";
import { basename, dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Refusal } from "@dotpair/core";
import { isMissing, renameWithRetry, temporaryFile, writeNewFile } from "@dotpair/core/node";
import { sha256 } from "@dotpair/core/text";
import { isOpenForWriting } from "./open-files.ts";

/** An editor has a note open only while it saves, so we wait this long for it. */
const WAIT_FOR_WRITER_MS = 300;
const PAUSE_MS = 30;
const LAST_LOOK_MS = 100;

const IN_USE =
  "another program has this note open for writing, so it is left alone until that has finished";

/** The temporary files of each write. Ctrl-C ends a watch without waiting long for a write. */
const underWay = new Set<string[]>();
process.on("exit", () => {
  underWay.forEach(remove);
});

function remove(files: string[]): void {
  for (const file of files) fs.rmSync(file, { force: true });
}

/** Replaces a note that still holds `before`. Gives false if it does not: read it again then. */
export async function replaceNote(
  link: string,
  before: Uint8Array,
  after: Uint8Array,
): Promise<boolean> {
  const temporaries: string[] = [];
  underWay.add(temporaries);
  try {
    const file = fs.realpathSync.native(link);
    checkWritable(file);
    if (await staysOpen(file)) throw new Refusal("in-use", IN_USE);
    const like = fs.statSync(file);
    const [draft, spare] = [temporaryFile(dirname(file)), temporaryFile(dirname(file))];
    const original = temporaryFile(dirname(file), labelOf(basename(file)));
    temporaries.push(draft, original, spare, backupOf(original));
    await writeNewFile(draft, after, { like, durable: true });
    // Some file systems have no hard links. The note then becomes a new file.
    if (!succeeds(fs.linkSync, file, original) || !succeeds(fs.linkSync, draft, spare))
      return await renameOver(draft, file, before, after);
    if (like.nlink > 1) fs.writeFileSync(backupOf(original), before, { mode: like.mode });

    const isUnchanged = (): boolean =>
      fs.readFileSync(original).equals(before) && isSameFile(fs.statSync(original), file);
    if (!(await renameWithRetry(draft, file, isUnchanged))) return false;
    let isWritten = false;
    try {
      isWritten = overwrite(original, before, after);
    } finally {
      // If a save has landed in the original, or the disk is full, it goes back as it is.
      isWritten = (await renameOver(original, file, after, after, spare)) && isWritten;
      if (fs.existsSync(original)) keepIfAppended(original, [before, after], file);
    }
    return isWritten;
  } catch (error) {
    if (isMissing(error)) return false;
    throw error;
  } finally {
    remove(temporaries);
    underWay.delete(temporaries);
  }
}

async function staysOpen(file: string): Promise<boolean> {
  let until: number | undefined;
  while (await isOpenForWriting(file)) {
    until ??= performance.now() + WAIT_FOR_WRITER_MS;
    if (performance.now() > until) return true;
    await sleep(PAUSE_MS);
  }
  return false;
}

function succeeds<Args extends unknown[]>(call: (...args: Args) => void, ...args: Args): boolean {
  try {
    call(...args);
    return true;
  } catch {
    return false;
  }
}

function isSameFile({ ino }: fs.Stats, file: string): boolean {
  return fs.statSync(file).ino === ino;
}

/** Gives false, and leaves the file as it was, if it no longer holds `before`. */
function overwrite(file: string, before: Uint8Array, after: Uint8Array): boolean {
  // It is not emptied first, so that its other hard links never show an empty note.
  const descriptor = fs.openSync(file, "r+");
  try {
    if (!readWhole(descriptor).equals(before)) return false;
    // The file grows first. What another program appends from then on lands after our text.
    const growth = after.subarray(before.length);
    try {
      if (growth.length > 0) fs.appendFileSync(file, growth);
      const grown = readWhole(descriptor);
      if (!startsWith(grown, Buffer.concat([before, growth]))) {
        const length = grown.length - growth.length;
        if (length >= 0 && grown.subarray(length).equals(growth))
          fs.ftruncateSync(descriptor, length);
        return false;
      }
      fs.writeFileSync(descriptor, after.subarray(0, before.length));
      if (after.length < before.length) {
        const appended = readWhole(descriptor).subarray(before.length);
        fs.writeSync(descriptor, appended, 0, appended.length, after.length);
        fs.ftruncateSync(descriptor, after.length + appended.length);
      }
      fs.fdatasyncSync(descriptor);
      return true;
    } catch (error) {
      fs.writeSync(descriptor, before, 0, before.length, 0);
      fs.ftruncateSync(descriptor, before.length);
      throw error;
    }
  } finally {
    fs.closeSync(descriptor);
  }
}

/**
 * Renames a file that holds `after` over a note, if the note still holds `expected`. A program may
 * have opened the note just before, and then writes into the file that we have replaced. So we bring
 * back what arrives there. `spare` is another name of that file, if it can have one.
 */
async function renameOver(
  from: string,
  file: string,
  expected: Uint8Array,
  after: Uint8Array,
  spare?: string,
): Promise<boolean> {
  // Windows does not rename over an open file, which also means that no save can be lost there.
  if (process.platform === "win32")
    return renameWithRetry(from, file, () => fs.readFileSync(file).equals(expected));
  const replaced = fs.openSync(file, "r");
  const isUnchanged = (): boolean => readWhole(replaced).equals(expected);
  const bringBack = async (): Promise<false> => {
    let late = readWhole(replaced);
    for (let seen; !seen?.equals(late); [seen, late] = [late, readWhole(replaced)])
      await sleep(PAUSE_MS);
    if (!(await replaceNote(file, after, late)) && spare) keepIfAppended(spare, [expected], file);
    return false;
  };
  let lastLook: Promise<unknown> = Promise.resolve();
  try {
    const isSafe = (): boolean => isUnchanged() && isSameFile(fs.fstatSync(replaced), file);
    if (!(await renameWithRetry(from, file, isSafe))) return false;
    if (spare && (await staysOpen(spare))) {
      // Its text may come after we have ended, so its file has to be the note.
      if (await renameWithRetry(spare, file, () => fs.readFileSync(file).equals(after)))
        return isUnchanged();
      keep(spare, file);
    }
    if (!isUnchanged()) return await bringBack();
    // The system may have paused the other program in the middle of opening the file.
    lastLook = sleep(LAST_LOOK_MS, undefined, { ref: false }).then(
      () => isUnchanged() || bringBack(),
    );
    return true;
  } finally {
    void lastLook
      .catch((error: unknown) => {
        process.emitWarning(
          `a save to ${file} came late and could not be put back: ${String(error)}`,
        );
      })
      .finally(() => {
        // Closing frees the file, which can take the disk a millisecond. We do not wait for that.
        fs.close(replaced, () => undefined);
      });
  }
}

/** A later save replaces an earlier one, but it knows nothing of text that was appended meanwhile. */
function keepIfAppended(temporary: string, ours: Uint8Array[], file: string): void {
  const bytes = fs.existsSync(temporary) ? fs.readFileSync(temporary) : Buffer.alloc(0);
  if (ours.some((text) => startsWith(bytes, text)) && !ours.some((text) => bytes.equals(text)))
    keep(temporary, file);
}

function keep(temporary: string, file: string): never {
  const kept = `${file}.${Date.now()}.recovered`;
  fs.renameSync(temporary, kept);
  const message = `two other programs wrote to this note while we did; the text of one is in ${basename(kept)}`;
  throw new Refusal("conflict", message);
}

/** It ties a second name to its note, and fits in a file name however long the note's is. */
export function labelOf(noteName: string): string {
  return `note${sha256(noteName).slice(0, 16)}`;
}

/** Where the old text of a note with other hard links is kept, to tell our writing from a person's. */
export function backupOf(secondName: string): string {
  return secondName.replace(/\.tmp$/, "old.tmp");
}

/** A rename and the root user both get past a file's mode, so we check it ourselves. */
export function checkWritable(file: string): void {
  const { mode } = fs.statSync(file);
  if ((mode & 0o222) === 0 || !succeeds(fs.accessSync, file, fs.constants.W_OK))
    throw new Refusal("write", "the note is read-only");
}

function readWhole(descriptor: number): Buffer {
  const { size } = fs.fstatSync(descriptor);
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
