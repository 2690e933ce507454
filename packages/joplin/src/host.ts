// What the command hands to this package. It selects and reads the notes, and prints the outcome.

import type { Note, Notice, Pairing, Ports, Problem } from "@dotpair/core";
import type { Link } from "@dotpair/core/markdown";
import type { NotesRoot } from "@dotpair/core/options";
import type { Decoded } from "@dotpair/core/text";

/** The notes that a path means. All paths here are absolute. */
export interface Selection {
  /** The folder that holds them all. */
  base: string;
  root: NotesRoot;
  /** Present when the path is one file. */
  file: string | undefined;
  isFolder: boolean;
  /** Selects another file or folder, with the same settings. */
  widenedTo(path: string): Selection;
  asPartOf(whole: Selection): Selection;
  /** Gives something if a file at this path would be selected. */
  find(file: string): object | undefined;
}

/** A Markdown file, or a note that is made from a DOT file. */
export interface Source extends Note {
  file: string;
  /** Where the file is once its symbolic links are resolved. */
  real: string;
  root: NotesRoot;
  /** The root of the selection, which may lie above `root`. */
  outer: NotesRoot;
  read: () => Decoded;
  /** Converts a problem's position in the note's text to its position in the file. */
  place: (problem: Problem) => Problem;
}

export interface Reporter {
  readonly isEmpty: boolean;
  readonly changed: Set<string>;
  readonly drawn: Set<string>;
  readonly removed: Set<string>;
  pairing(root: string, pairing: Pick<Pairing, "results" | "problems">): void;
  problem(problem: Problem): void;
  warning(file: string, rule: string, message: string): void;
  failure(file: string, error: unknown, rule: string): void;
}

export interface ApiReporter extends Reporter {
  readonly uploaded: Set<string>;
  readonly trashed: Set<string>;
  tell(root: string, notices: Notice[]): void;
  progress(total: number): { advance(): void; clear(): void };
}

/** The files as one pass sees them. */
export interface Host {
  /** Lists the selected notes. What cannot be listed is reported, unless `isSilent`. */
  sourcesOf(selection: Selection, isSilent: boolean): Source[];
  /** Does a job for each note. A job that throws is reported, and the others go on. */
  each(sources: Source[], job: (source: Source) => Promise<void>): Promise<void>;
  portsOf(source: Source): Ports;
  /** The file that a link leads to, by its path from the note's root. */
  resolve(link: Link, from: Source): string | undefined;
  readNote(file: string): Uint8Array;
  removeEmptyFolders(folder: string, top: string): void;
}

export interface JoplinFlags {
  jex?: string;
  notebook?: string;
  url?: string;
  prune?: boolean;
  foldSource?: boolean;
  force?: boolean;
  dryRun?: boolean;
}

/** What one pass over SOURCE works with. */
export interface Job<Report extends Reporter = Reporter> {
  selection: Selection;
  flags: JoplinFlags;
  host: Host;
  report: Report;
}

/** The same for --api. `notebook` has the titles that --notebook gives. */
export type ApiJob = Job<ApiReporter> & { notebook: string[] | undefined };

/** How to import what --out or --jex wrote. */
export interface ImportAdvice {
  command: string;
  menu: string;
  remark?: string;
}

/** Quotes a word for the user's shell, if it needs quotes. */
export function quoted(word: string): string {
  if (process.platform === "win32") return /^[\w./:\\-]+$/.test(word) ? word : `"${word}"`;
  return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`;
}
