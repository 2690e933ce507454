import { randomUUID } from "node:crypto";
import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { digestOf, digestsOf, type Digests } from "../site/digests.ts";
import type { PageRecord } from "../site/site.ts";

interface CachedPage extends Pick<PageRecord, "note" | "warnings" | "incomplete"> {
  /** Of the note. */
  digest: string;
  /** Those that the page was made from. */
  files: Digests;
}

interface Header {
  fingerprint: string;
  stamp: string;
}

/**
 * What the pages in Astro's content cache were made from. Astro renders a collection's note again
 * only when the note or the config changes, so the config holds a stamp, which changes when
 * anything else has. The file has a line of JSON for each visit; a note's last one counts.
 */
export class AstroCacheIndex {
  /** It stands in Astro's config. */
  readonly token = { stamp: "" };
  private readonly entries = new Map<string, CachedPage>();

  constructor(
    private readonly file: string,
    private readonly fingerprint: string,
  ) {
    const [header, ...entries] = readLines(file);
    for (const entry of entries) this.entries.set(entry.note, entry);
    const trusted =
      header?.fingerprint === fingerprint &&
      [...this.entries.values()].every((entry) => !entry.incomplete && isCurrent(entry));
    if (trusted) this.write(header.stamp);
    else {
      this.entries.clear();
      this.renew();
    }
  }

  /** Makes Astro drop its cached pages when it next loads content. */
  renew(): void {
    this.write(randomUUID());
  }

  record({ note, configs, files, digests, warnings, incomplete }: PageRecord): void {
    const known = this.entries.get(note);
    if (!known && configs.length === 0) return;
    const madeFrom = { ...digestsOf(files.filter((file) => !(file in digests))), ...digests };
    const entry = { note, digest: digestOf(note), files: madeFrom, warnings, incomplete };
    if (JSON.stringify(entry) === JSON.stringify(known)) return;
    this.entries.set(note, entry);
    mkdirSync(dirname(this.file), { recursive: true });
    appendFileSync(this.file, `${JSON.stringify(entry)}\n`);
  }

  /** The warnings of unchanged notes, which Astro may not hand to us again. */
  standingWarnings(): Pick<CachedPage, "note" | "warnings">[] {
    return [...this.entries.values()].filter(
      ({ note, digest, warnings }) => warnings.length > 0 && digestOf(note) === digest,
    );
  }

  files(): string[] {
    return [...new Set([...this.entries.values()].flatMap(({ files }) => Object.keys(files)))];
  }

  /** Whether a note was made from any file as it no longer is. */
  isBehind(note: string): boolean {
    const entry = this.entries.get(note);
    return entry !== undefined && !isCurrent(entry);
  }

  /** The notes that were made from a file as it no longer is. */
  notesBehind(file: string): string[] {
    const users = [...this.entries.values()].filter(({ files }) => file in files);
    const digest = users.length > 0 ? digestOf(file) : "";
    return users.filter(({ files }) => files[file] !== digest).map(({ note }) => note);
  }

  private write(stamp: string): void {
    this.token.stamp = stamp;
    const lines = [{ fingerprint: this.fingerprint, stamp }, ...this.entries.values()];
    mkdirSync(dirname(this.file), { recursive: true });
    writeFileSync(this.file, lines.map((line) => `${JSON.stringify(line)}\n`).join(""));
  }
}

/** A ledger that is missing or cut short vouches for nothing. */
function readLines(file: string): [Header?, ...CachedPage[]] {
  try {
    const lines = readFileSync(file, "utf8").trimEnd().split("\n");
    return lines.map((line): unknown => JSON.parse(line)) as [Header, ...CachedPage[]];
  } catch {
    return [];
  }
}

function isCurrent({ files }: CachedPage): boolean {
  return Object.entries(files).every(([file, digest]) => digestOf(file) === digest);
}
