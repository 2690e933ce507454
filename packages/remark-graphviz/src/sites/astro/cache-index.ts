// This rests on how Astro tells that its config has changed: it hashes all the plain data in it.

import { randomUUID } from "node:crypto";
import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { areCurrent, digestOf, digestsOf, type Digests } from "../shared/page-files.ts";
import type { PageRecord } from "../shared/site.ts";

interface CachedPage extends Pick<PageRecord, "note" | "warnings" | "incomplete"> {
  /** The digest of the note's file. */
  digest: string;
  /** The digests of the other files that the page was made from. */
  files: Digests;
}

interface Header {
  fingerprint: string;
  stamp: string;
}

/**
 * Records which files each page in Astro's content cache was made from. Astro renders a note again
 * only when the note or the config changes. So we put a stamp in the config, and change it when
 * another file changes. The index file has one JSON line per rendering; a note's last line wins.
 */
export class AstroCacheIndex {
  /** This object is placed in Astro's config, so a new stamp counts as a config change. */
  readonly token = { stamp: "" };
  readonly pages = new Map<string, CachedPage>();

  constructor(
    private readonly file: string,
    private readonly fingerprint: string,
  ) {
    const [header, ...cachedPages] = readLines(file);
    for (const page of cachedPages) this.pages.set(page.note, page);
    const trusted =
      header?.fingerprint === fingerprint &&
      [...this.pages.values()].every((page) => !page.incomplete && areCurrent(page.files));
    if (trusted) this.write(header.stamp);
    else {
      this.pages.clear();
      this.renew();
    }
  }

  /** Makes Astro drop its cached pages when it next loads content. */
  renew(): void {
    this.write(randomUUID());
  }

  record({ note, configs, files, digests, warnings, incomplete }: PageRecord): void {
    const previous = this.pages.get(note);
    if (!previous && configs.length === 0) return;
    const madeFrom = { ...digestsOf(files.filter((file) => !(file in digests))), ...digests };
    const page = { note, digest: digestOf(note), files: madeFrom, warnings, incomplete };
    if (JSON.stringify(page) === JSON.stringify(previous)) return;
    this.pages.set(note, page);
    mkdirSync(dirname(this.file), { recursive: true });
    appendFileSync(this.file, `${JSON.stringify(page)}\n`);
  }

  /** Returns the warnings of unchanged notes, since Astro may not render those notes again. */
  standingWarnings(): Pick<CachedPage, "note" | "warnings">[] {
    return [...this.pages.values()].filter(
      ({ note, digest, warnings }) => warnings.length > 0 && digestOf(note) === digest,
    );
  }

  private write(stamp: string): void {
    this.token.stamp = stamp;
    const lines = [{ fingerprint: this.fingerprint, stamp }, ...this.pages.values()];
    mkdirSync(dirname(this.file), { recursive: true });
    writeFileSync(this.file, lines.map((line) => `${JSON.stringify(line)}\n`).join(""));
  }
}

/** Returns no lines if the index is missing or truncated, so that no cached page is trusted. */
function readLines(file: string): [Header?, ...CachedPage[]] {
  try {
    const lines = readFileSync(file, "utf8").trimEnd().split("\n");
    return lines.map((line): unknown => JSON.parse(line)) as [Header, ...CachedPage[]];
  } catch {
    return [];
  }
}
