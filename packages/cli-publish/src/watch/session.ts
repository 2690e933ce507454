import { readFileSync } from "node:fs";
import { basename, join, sep } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { CONFIG_FILE, CONFIG_FILES, isPictureName } from "@dotpair/core";
import {
  isMisnamed,
  isMissing,
  realPath,
  sharedRenderer,
  statOf,
  VAULT_SETTINGS,
} from "@dotpair/core/node";
import { damageOf } from "@dotpair/core/svg";
import { decode, sha256 } from "@dotpair/core/text";
import { configOf, type Flags } from "../flags.ts";
import { eachNote } from "../notes/each.ts";
import { FileIndexes } from "../notes/file-index.ts";
import { readNote } from "../notes/file.ts";
import { findNotes } from "../notes/find.ts";
import { isOpenForWriting } from "../notes/open-files.ts";
import { pairInPlace, picturesToSpare, type Pass } from "../notes/pair.ts";
import { NoteInUse } from "../notes/replace.ts";
import { MKDOCS_FILES, select, type NoteFile, type Selection } from "../notes/selection.ts";
import { copyConfigs, forgetConfig } from "../notes/settings-note.ts";
import { Report } from "../report/report.ts";
import type { ExitStatus } from "../usage.ts";
import { Dependents } from "./dependents.ts";
import { follow, type Follower } from "./follow.ts";
import { GitLocks } from "./git.ts";
import { Sweeper } from "./sweeper.ts";

export function watch(paths: string[], flags: Flags): Promise<ExitStatus> {
  const session = new WatchSession(paths, { ...flags, watch: true });
  return follow(session.roots, flags, session);
}

const IN_USE_POLL_MS = 250;

function isWholePicture(file: string): boolean {
  try {
    return damageOf(readFileSync(file), basename(file)) === undefined;
  } catch {
    return false;
  }
}

function isSettingsFile(file: string): boolean {
  return [...CONFIG_FILES, ".gitignore", VAULT_SETTINGS, ...MKDOCS_FILES].some((name) =>
    file.endsWith(sep + name),
  );
}

/** Keeps notes paired in place. After a change, it pairs only the notes that are affected. */
class WatchSession implements Follower {
  readonly roots: string[];
  /** This is undefined while the settings are broken, so that no note gets wrong pictures. */
  private selections: Selection[] | undefined;
  private hasStarted = false;
  private stopping: AbortSignal | undefined;
  private again: (files: string[]) => void = () => undefined;
  private readonly sweeper: Sweeper;
  private readonly git: GitLocks;
  /** The notes that wait for another program to close them. */
  private readonly inUse = new Set<string>();
  private readonly pictures = new Dependents();
  private readonly inputs = new Dependents();
  /** The last job queued for each note. It keeps two passes from working on one note at once. */
  private readonly lastJobs = new Map<string, Promise<unknown>>();
  /** For each note that is being paired, the files that have changed since that began. */
  private readonly changedMeanwhile = new Map<string, Set<string>>();
  /** The hash of what we wrote to each note, while it holds that. One write gives several events. */
  private readonly written = new Map<string, string>();

  constructor(
    private readonly paths: string[],
    private readonly flags: Flags,
  ) {
    this.selections = select(paths, configOf(flags));
    this.roots = this.selections.map(({ root }) => root.folder);
    this.git = new GitLocks(this.roots);
    this.sweeper = new Sweeper(this.roots, flags, this.git);
  }

  readonly start: Follower["start"] = async (stopping, again) => {
    this.again = again;
    this.stopping = this.git.stopping = stopping;
    for (const { root } of this.selections ?? []) {
      this.sweeper.mentionsIn(root.folder);
      sharedRenderer(root.settings.jobs).warm();
    }
    const report = new Report(this.flags);
    await this.pair(findNotes(this.selections ?? [], report, !this.flags.dryRun), report);
    this.hasStarted = true;
    if (!stopping.aborted) report.print();
  };

  readonly seen = (file: string): void => {
    this.sweeper.seen(file);
    this.git.seenChange();
    for (const files of this.changedMeanwhile.values()) files.add(file);
  };

  readonly changed = async (files: Set<string>): Promise<void> => {
    await this.git.whenReleased();
    const report = new Report(this.flags);
    const gone = [...files].filter((file) => !statOf(file));
    if ([...files].some(isSettingsFile)) {
      this.selections = undefined;
      for (const file of this.flags.dryRun ? [] : gone) {
        if (basename(file) === CONFIG_FILE) await forgetConfig(file, report);
      }
      const selections = select(this.paths, configOf(this.flags));
      const notes = findNotes(selections, report);
      this.selections = selections;
      await this.pair(notes, report, gone);
    } else await this.pair(this.affectedBy(files), report, gone);
    if (!report.isEmpty) report.print(true);
  };

  private affectedBy(files: Set<string>): NoteFile[] {
    const affected = new Set([...files].filter((file) => !this.isOwnWrite(file)));
    for (const file of files) {
      for (const note of this.readersOf(file)) affected.add(note);
      if (!isPictureName(basename(file)) || isWholePicture(file)) continue;
      for (const note of this.pictures.of(file)) affected.add(note);
    }
    return [...affected].flatMap((file) => {
      const note = this.selections?.map((selection) => selection.find(file)).find(Boolean);
      return note && (statOf(file)?.isFile() ?? isMisnamed(file)) ? [note] : [];
    });
  }

  /** A name that may mean any file of a vault was also looked for at the root. */
  private readersOf(file: string): string[] {
    const paths = [file, ...this.roots.map((root) => join(root, basename(file)))];
    return paths.flatMap((path) => [...this.inputs.of(path)]);
  }

  /** Pairing a note again after our own write would only repeat its warnings. */
  private isOwnWrite(file: string): boolean {
    const digest = this.written.get(file);
    try {
      if (digest !== undefined && sha256(decode(readNote(file)).text) === digest) return true;
    } catch {
      // A note that is gone or unreadable is not as we left it.
    }
    this.written.delete(file);
    return false;
  }

  private async pair(notes: NoteFile[], report: Report, gone: string[] = []): Promise<void> {
    const cleanUp = this.sweeper.newCleanUp(report);
    const gitHasWorked = this.git.startObserving();
    for (const file of gone) {
      this.sweeper.removeLater(this.pictures.filesOf(file));
      this.pictures.set(file, []);
      this.inputs.set(file, []);
    }
    const files = new FileIndexes();
    for (const file of await copyConfigs(notes, report, this.flags.dryRun))
      report.changed.add(file);
    await eachNote(notes, report, async (note) => {
      const pass = { flags: this.flags, report, cleanUp, files, whenQuiet: this.git.whenReleased };
      const job = (): Promise<void> => this.pairAndCatchUp(note, pass);
      const queued = this.lastJobs.get(note.file)?.then(job, job) ?? job();
      this.lastJobs.set(note.file, queued);
      await queued.finally(() => {
        if (this.lastJobs.get(note.file) === queued) this.lastJobs.delete(note.file);
      });
    });
    this.sweeper.finish(cleanUp, gitHasWorked);
  }

  /** No event tells that a file was closed, so we keep asking. */
  private async pairOnceClosed(file: string): Promise<void> {
    this.inUse.add(file);
    while (!this.stopping?.aborted && (await isOpenForWriting(file)))
      await sleep(IN_USE_POLL_MS, undefined, { ref: false });
    this.inUse.delete(file);
    this.again([file]);
  }

  /** Only after pairing do we know which files a note reads, and one may have changed by then. */
  private async pairAndCatchUp(note: NoteFile, pass: Pass): Promise<void> {
    const changed = new Set<string>();
    this.changedMeanwhile.set(note.file, changed);
    await this.pairOne(note, pass).finally(() => this.changedMeanwhile.delete(note.file));
    const missed = [...changed].filter((file) => this.readersOf(file).includes(note.file));
    this.again(missed);
  }

  private async pairOne(note: NoteFile, pass: Pass): Promise<void> {
    if (this.stopping?.aborted) return;
    const { file, root, outer } = note;
    const pairing = await pairInPlace(note, pass).catch((error: unknown) => {
      // The note was deleted after its event. That has an event of its own.
      if (isMissing(error) && !isMisnamed(file)) return;
      if (!(error instanceof NoteInUse)) throw error;
      if (this.inUse.has(file)) return;
      pass.report.warning(file, error.finding.rule, error.message);
      void this.pairOnceClosed(file);
    });
    // A note's event may come too late for this pass's clean-up. But all were searched at the start.
    if (this.hasStarted || !pairing || pairing.rewritten !== undefined) this.sweeper.seen(file);
    if (!pairing) return;
    if (pairing.rewritten === undefined || this.flags.dryRun) this.written.delete(file);
    else this.written.set(file, sha256(pairing.rewritten));

    const inRoot = (path: string): string => join(root.folder, path);
    const pictures = pairing.results.flatMap(({ picture }) =>
      picture ? inRoot(picture.path) : [],
    );
    // `pairing.replaced` is not enough: an editor that has not reloaded may save an older embed.
    const spared = picturesToSpare(pairing, root.folder);
    const before = this.pictures.filesOf(file).filter((picture) => !spared.includes(picture));
    if (pictures.length >= before.length) pass.cleanUp.consider(outer.folder, before);
    else this.sweeper.removeLater(before);
    this.pictures.set(file, pictures);
    const inputs = pairing.results.flatMap((result) => [...result.inputs.paths].map(inRoot));
    // The watcher reports a change to a symbolic link's target under the target's path.
    const linked = pairing.results.length > 0 ? [file, ...inputs].map(realPath) : [];
    this.inputs.set(file, [...inputs, ...linked.filter((real) => real !== file)]);
  }
}
