import { existsSync, lstatSync, readFileSync, renameSync, rmSync } from "node:fs";
import { basename, dirname } from "node:path";
import { hasOurMark, isPictureName, namesIn } from "@dotpair/core";
import { isInside, isMissing, pathFrom, realPath, temporaryFile } from "@dotpair/core/node";
import { cached } from "@dotpair/core/text";
import type { Report } from "../report/report.ts";
import { Mentions } from "./mentions.ts";
import { folderToSearch, unlinkedFromAround } from "./surroundings.ts";

/** Some file systems keep times only to two seconds. */
const FILE_TIME_SLACK_MS = 2000;

/** Whether a file has our name form and our mark, and is really under the root. */
function isOurs(file: string, root: string): boolean {
  try {
    return (
      isPictureName(basename(file)) &&
      lstatSync(file).isFile() &&
      isInside(realPath(root), realPath(file)) &&
      hasOurMark(readFileSync(file))
    );
  } catch {
    return false;
  }
}

/** A new name in the picture's own folder would keep a person from deleting that folder just then. */
function setAside(file: string, root: string): string {
  const moveTo = (folder: string): string => {
    const temporary = temporaryFile(folder);
    renameSync(file, temporary);
    return temporary;
  };
  try {
    return moveTo(root);
  } catch {
    // The root is read-only, or on another drive.
    return moveTo(dirname(file));
  }
}

/** Collects pictures that may be unused, and deletes those that are, once the notes are written. */
export class CleanUp {
  private readonly candidates = new Map<string, Set<string>>();
  private readonly unwritten = new Map<string, string[]>();
  private readonly inUse = new Set<string>();

  constructor(
    private readonly report: Report,
    private readonly dryRun: boolean,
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
    if (this.dryRun) this.unwritten.set(file, namesIn(text));
  }

  /** Gives the files that it removed. */
  finish(): string[] {
    return [...this.candidates].flatMap(([root, files]) => {
      const ours = [...files].filter((file) => !this.inUse.has(file) && isOurs(file, root));
      if (ours.length === 0) return [];
      const start = Date.now();
      const searched = folderToSearch(root, ours);
      const unused = unlinkedFromAround(searched, this.unused(searched, ours));
      const removed =
        this.dryRun || unused.length === 0 ? unused : this.remove(unused, root, searched, start);
      for (const file of removed) this.report.removed.add(file);
      return removed;
    });
  }

  private unused(root: string, files: string[]): string[] {
    const mentions = this.mentionsIn(root);
    for (const [file, names] of this.unwritten) mentions.set(file, names);
    const unnamed = files.filter((file) => !mentions.has(basename(file)));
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
    const aside: { file: string; temporary: string }[] = [];
    for (const file of files)
      attempt(file, () => aside.push({ file, temporary: setAside(file, root) }));
    const mentions = this.mentionsIn(searched, searchStart - FILE_TIME_SLACK_MS);
    return aside.flatMap(({ file, temporary }) => {
      const isNamed = mentions.has(basename(file));
      const done = attempt(file, () => {
        if (isNamed) renameSync(temporary, file);
        else rmSync(temporary);
      });
      return done && !isNamed ? [file] : [];
    });
  }
}
