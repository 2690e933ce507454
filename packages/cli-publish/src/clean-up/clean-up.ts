import { existsSync, lstatSync, readFileSync, renameSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, join } from "node:path";
import {
  DISK,
  findUp,
  isInside,
  isMissing,
  pathFrom,
  readIfThere,
  realPath,
  temporaryFile,
} from "@dotpair/core/node";
import { DEFAULT_SETTINGS, Roots } from "@dotpair/core/options";
import { hasOurMark, isNotePath, isPictureName, namesIn } from "@dotpair/core/paths";
import { cached, decode, decodePath, orUndefined } from "@dotpair/core/text";
import { MANIFEST_FILE } from "../copy/manifest.ts";
import type { Report } from "../report/report.ts";
import { holds } from "../select/folders.ts";
import { FILE_TIME_SLACK_MS, Mentions } from "./mentions.ts";

/** Collects pictures that may be unused, and deletes those that are, once the notes are written. */
export class CleanUp {
  private readonly candidates = new Map<string, Set<string>>();
  private readonly unwritten = new Map<string, string[]>();
  private readonly inUse = new Set<string>();

  constructor(
    private readonly report: Report,
    private readonly mentionsIn = (root: string, since?: number): Mentions =>
      new Mentions(root, since),
  ) {}

  /** A picture that is gone already is not ours to remove if it comes back, as with a branch. */
  consider(root: string, files: string[]): void {
    const known = cached(this.candidates, root, () => new Set());
    for (const file of files) if (existsSync(file)) known.add(file);
  }

  considered(): string[] {
    return [...this.candidates.values()].flatMap((files) => [...files]);
  }

  /** Keeps a picture, even if no note names it. */
  keep(file: string): void {
    this.inUse.add(file);
  }

  /** Tells a dry run what text a note would have by now. */
  assume(file: string, text: string): void {
    if (this.report.flags.dryRun) this.unwritten.set(file, namesIn(text));
  }

  /** Gives the files that it removed. */
  finish(): string[] {
    return [...this.candidates].flatMap(([root, files]) => {
      const ours = [...files].filter((file) => !this.inUse.has(file) && isOurs(file, root));
      if (ours.length === 0) return [];
      const start = Date.now();
      // With no config, vault or git, the root is only PATH's folder. Notes around it may use its pictures.
      const isMarked =
        new Roots(DISK).find(root, "") !== "" || existsSync(join(root, MANIFEST_FILE));
      const searched = isMarked ? root : folderWithNotesOf(ours, root);
      const unnamed = this.unnamed(searched, ours);
      const unused = isMarked ? unnamed : unlinkedFromAround(searched, unnamed);
      const isReal = !this.report.flags.dryRun && unused.length > 0;
      const removed = isReal ? this.remove(unused, root, searched, start) : unused;
      for (const file of removed) this.report.removed.add(file);
      return removed;
    });
  }

  private unnamed(root: string, files: string[]): string[] {
    const mentions = this.mentionsIn(root);
    for (const [file, names] of this.unwritten) mentions.byFile.set(file, names);
    const named = mentions.names();
    const unnamed = files.filter((file) => !named.has(basename(file)));
    const [unreadable] = mentions.unreadable;
    if (unreadable === undefined || unnamed.length === 0) return unnamed;
    const message = `cannot be read, and may name old pictures such as ${pathFrom(root, unnamed[0] ?? "")}; they are kept`;
    this.report.warning(unreadable, "read", message);
    return [];
  }

  /**
   * Another run may embed a picture just after our search. So the pictures are first set aside, and
   * the files that have changed are searched again. That run checks its pictures after it has
   * written its note, so one of us always notices.
   */
  private remove(files: string[], root: string, searched: string, searchStart: number): string[] {
    const attempt = (file: string, step: () => void): boolean => {
      try {
        step();
        return true;
      } catch (error) {
        if (!isMissing(error)) this.report.failure(file, error, "write");
        return false;
      }
    };
    const aside = new Map<string, string>();
    for (const file of files) attempt(file, () => aside.set(file, setAside(file, root)));
    const named = this.mentionsIn(searched, searchStart - FILE_TIME_SLACK_MS).names();
    return [...aside].flatMap(([file, temporary]) => {
      const isNamed = named.has(basename(file));
      const done = attempt(file, () => {
        if (isNamed) renameSync(temporary, file);
        else rmSync(temporary);
      });
      return done && !isNamed ? [file] : [];
    });
  }
}

/** Whether a file has our name form and our mark, and is really under the root. */
function isOurs(file: string, root: string): boolean {
  if (!isPictureName(basename(file)) || !isInside(realPath(root), realPath(file))) return false;
  return orUndefined(() => lstatSync(file).isFile() && hasOurMark(readFileSync(file))) ?? false;
}

/** A new name in the picture's own folder would keep a person from deleting that folder just then. */
function setAside(file: string, root: string): string {
  const moveTo = (folder: string): string => {
    const temporary = temporaryFile(folder);
    renameSync(file, temporary);
    return temporary;
  };
  // The root may be read-only, or on another drive.
  return orUndefined(() => moveTo(root)) ?? moveTo(dirname(file));
}

/** The nearest folder, at or above the root, that holds the notes that some pictures belong to. */
function folderWithNotesOf(pictures: string[], root: string): string {
  const folders = [...new Set(pictures.map((picture) => dirname(picture)))];
  const holdsTheirNotes = (top: string): boolean =>
    folders.every((folder) =>
      basename(folder) === basename(DEFAULT_SETTINGS.attachments)
        ? isInside(top, dirname(folder))
        : holds(top, isNotePath),
    );
  return findUp(root, holdsTheirNotes) ?? root;
}

/**
 * Leaves out the pictures that a file in the current folder links to, since people run the command
 * from the top of their notes. A home folder is too large to search.
 */
function unlinkedFromAround(top: string, pictures: string[]): string[] {
  const here = process.cwd();
  const isAround = here !== top && isInside(here, top) && !isInside(here, homedir());
  if (pictures.length === 0 || !isAround) return pictures;
  const mentions = [...new Mentions(here).byFile];
  // A name alone is not enough out there, where copies of the notes have their own pictures.
  const textOf = (file: string): string => decode(readIfThere(file) ?? new Uint8Array()).text;
  const leadsTo = (picture: string, file: string): boolean =>
    realPath(file) === realPath(picture) ||
    decodePath(textOf(file)).includes(pathFrom(dirname(top), picture));
  const isLinked = (picture: string): boolean =>
    mentions.some(([file, names]) => names.includes(basename(picture)) && leadsTo(picture, file));
  return pictures.filter((picture) => !isLinked(picture));
}
