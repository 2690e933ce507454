import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { checkSize, LIMITS } from "../model/limits.ts";
import type { Store } from "../model/ports.ts";
import { clearLeftovers, writeAtomically } from "./atomic.ts";
import { isInside, isMissing, statOf } from "./files.ts";

/* eslint-disable @typescript-eslint/require-await --
   Small files are read faster without the thread pool; `async` turns a throw into a rejection. */

/** The folders that have been made, and cleared of what killed runs left. */
const prepared = new Set<string>();

/** The store on a real folder. */
export class FileStore implements Store {
  /** Pictures are kept below `pictureFolder`, which is the root unless a host has its own place. */
  constructor(
    readonly folder: string,
    readonly pictureFolder = folder,
    readonly otherPaths?: Store["otherPaths"],
  ) {}

  async get(path: string): Promise<Uint8Array | undefined> {
    const file = join(this.pictureFolder, path);
    return statOf(file)?.isFile() ? readFileSync(file) : undefined;
  }

  async put(path: string, bytes: Uint8Array): Promise<void> {
    const file = join(this.pictureFolder, path);
    const folder = dirname(file);
    if (!prepared.has(folder) || !existsSync(folder)) {
      mkdirSync(folder, { recursive: true });
      clearLeftovers(folder, readdirSync(folder));
      prepared.add(folder);
    }
    await writeAtomically(file, bytes);
  }

  async read(path: string): Promise<Uint8Array | undefined> {
    const file = this.resolve(path);
    if (file === undefined) return undefined;
    checkSize("it", statSync(file).size, LIMITS.inputBytes);
    return readFileSync(file);
  }

  /** Gives the real path of an ordinary file. Throws if a link leads out of the root. */
  resolve(path: string): string | undefined {
    try {
      const file = realpathSync.native(join(this.folder, path));
      if (!isInside(realpathSync.native(this.folder), file))
        throw new Error("it is outside the root");
      return statSync(file).isFile() ? file : undefined;
    } catch (error) {
      if (isMissing(error)) return undefined;
      throw error;
    }
  }
}
