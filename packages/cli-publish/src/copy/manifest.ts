import { appendFileSync, mkdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { ConfigError, Refusal } from "@dotpair/core";
import { readIfThere, shownPath, writeAtomically } from "@dotpair/core/node";
import { parseJson } from "@dotpair/core/options";
import { sha256 } from "@dotpair/core/text";
import type { Flags } from "../flags.ts";
import { replaceNote } from "../write/replace.ts";

export const MANIFEST_FILE = ".dotpair-copies.json";
/** Each file is listed here before it is written, so that a killed run leaves word of its copies. */
const JOURNAL_FILE = ".dotpair-copies.journal";

/** Remembers what we copied into a folder, so that we never write over a person's work. */
export class CopyManifest {
  private readonly file: string;
  private readonly journal: string;
  private readonly saved: Map<string, string>;
  private readonly added = new Map<string, string>();

  constructor(
    private readonly root: string,
    private readonly flags: Flags,
  ) {
    this.file = join(root, MANIFEST_FILE);
    this.journal = join(root, JOURNAL_FILE);
    this.saved = this.read();
    this.readJournal();
  }

  /** Returns the file's current content. Throws if we may not replace it with `bytes`. */
  claim(path: string, bytes: Uint8Array): Buffer | undefined {
    const present = readIfThere(join(this.root, path));
    if (!present || this.flags.force || present.equals(bytes)) return present;
    const known = this.saved.get(path);
    if (known === sha256(present)) return present;
    const why = known ? "was edited since it was copied here" : "was not put here by Dotpair";
    throw new Refusal("conflict", `this file ${why}, so it is kept; --force replaces it`);
  }

  /** Writes a file after `claim`. Returns false if it has these bytes already. */
  async write(path: string, present: Buffer | undefined, bytes: Uint8Array): Promise<boolean> {
    const file = join(this.root, path);
    const differs = !present?.equals(bytes);
    const digest = sha256(bytes);
    if (differs && !this.flags.dryRun) {
      mkdirSync(dirname(file), { recursive: true });
      appendFileSync(this.journal, `\n${digest} ${JSON.stringify(path)}`);
      const written = present
        ? await replaceNote(file, present, bytes)
        : await writeAtomically(file, bytes, { proceed: () => readIfThere(file) === undefined });
      if (!written) throw new Refusal("conflict", "this file was saved just now, so it is kept");
    }
    if (this.saved.get(path) !== digest) this.added.set(path, digest);
    return differs;
  }

  async save(): Promise<void> {
    if (this.flags.dryRun) return;
    if (this.added.size > 0) {
      // Another run may have copied other notes here meanwhile.
      const merged = new Map([...this.read(), ...this.added]);
      const entries = [...merged].sort(([a], [b]) => (a < b ? -1 : 1));
      const json = JSON.stringify({ version: 1, files: Object.fromEntries(entries) }, undefined, 2);
      await writeAtomically(this.file, Buffer.from(`${json}\n`));
    }
    rmSync(this.journal, { force: true });
  }

  /** Takes over the files that a killed run did write. */
  private readJournal(): void {
    const lines = String(readIfThere(this.journal) ?? "").matchAll(
      /^(\w{64}) ("(?:\\.|[^"\\\n])*")$/gm,
    );
    for (const [, digest = "", quoted = ""] of lines) {
      const path = JSON.parse(quoted) as string;
      const present = readIfThere(join(this.root, path));
      if (!present || sha256(present) !== digest) continue;
      this.saved.set(path, digest);
      this.added.set(path, digest);
    }
  }

  private read(): Map<string, string> {
    const bytes = readIfThere(this.file);
    if (!bytes) return new Map();
    const origin = shownPath(this.file);
    const { version, files } = (parseJson(bytes, origin) ?? {}) as {
      version?: number;
      files?: Record<string, string>;
    };
    if (version !== 1 || !files) {
      throw new ConfigError("damaged, or from a newer Dotpair; it is safe to delete", origin);
    }
    return new Map(Object.entries(files));
  }
}
