import { readFileSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Refusal } from "@dotpair/core";
import {
  isMisnamed,
  isMissing,
  realPath,
  sharedRenderer,
  statOf,
  VAULT_SETTINGS,
} from "@dotpair/core/node";
import { CONFIG_FILE, CONFIG_FILES } from "@dotpair/core/options";
import { isPictureName } from "@dotpair/core/paths";
import { damageOf } from "@dotpair/core/svg";
import { cached, decode, oneAtATime, orUndefined, sha256 } from "@dotpair/core/text";
import { configOf, type ExitStatus, type Flags } from "../flags.ts";
import { eachNote } from "../pair/each.ts";
import { pairInPlace, picturesToSpare, type Pass } from "../pair/in-place.ts";
import { copyConfigs, updateCopy } from "../pair/settings-note.ts";
import { Report } from "../report/report.ts";
import { findNotes } from "../select/find.ts";
import { LinkedFiles } from "../select/linked-files.ts";
import { MKDOCS_FILES, select, type NoteFile, type Selection } from "../select/selection.ts";
import { isOpenForWriting } from "../write/open-files.ts";
import { readNote } from "../write/rewrite.ts";
import { follow, type Follower, type Watch } from "./follow.ts";
import { GitLocks } from "./git.ts";
import { Sweeper } from "./sweeper.ts";

export function keepPaired(paths: string[], flags: Flags): Promise<ExitStatus> {
  const selectAll = (): Selection[] => select(paths, configOf(flags));
  const roots = selectAll().map(({ root }) => root.folder);
  return follow(roots, flags, (watch) => new WatchSession(selectAll, roots, flags, watch));
}

const IN_USE_POLL_MS = 250;

function isBrokenPicture(file: string): boolean {
  if (!isPictureName(basename(file))) return false;
  return orUndefined(() => damageOf(readFileSync(file), basename(file)) !== undefined) ?? true;
}

function isSettingsFile(file: string): boolean {
  return [...CONFIG_FILES, ".gitignore", VAULT_SETTINGS, ...MKDOCS_FILES].some((name) =>
    file.endsWith(sep + name),
  );
}

/** Keeps notes paired in place. After a change, it pairs only the notes that are affected. */
class WatchSession implements Follower {
  /** There are none while the settings are broken, so that no note gets wrong pictures. */
  private selections: Selection[] = [];
  private hasStarted = false;
  private readonly sweeper: Sweeper;
  private readonly git: GitLocks;
  /** The notes that wait for another program to close them. */
  private readonly inUse = new Set<string>();
  /** The files that each note depends on: its pictures, and those that its fences read. */
  private readonly needs = new Map<string, { pictures: string[]; inputs: string[] }>();
  /** A queue for each note keeps two passes from working on it at once. */
  private readonly queues = new Map<string, ReturnType<typeof oneAtATime>>();
  /** For each note that is being paired, the files that have changed since that began. */
  private readonly changedMeanwhile = new Map<string, Set<string>>();
  /** The hash of what we wrote to each note, while it holds that. One write gives several events. */
  private readonly written = new Map<string, string>();

  constructor(
    private readonly selectAll: () => Selection[],
    private readonly roots: string[],
    private readonly flags: Flags,
    private readonly watch: Watch,
  ) {
    this.git = new GitLocks(roots, watch.stopping);
    this.sweeper = new Sweeper(roots, flags, this.git);
  }

  async start(): Promise<void> {
    this.selections = this.selectAll();
    for (const { root } of this.selections) {
      this.sweeper.mentionsIn(root.folder);
      sharedRenderer(root.settings.jobs).warm();
    }
    const report = new Report(this.flags);
    await this.pair(findNotes(this.selections, report, !this.flags.dryRun), report);
    this.hasStarted = true;
    if (!this.watch.stopping.aborted) report.print();
  }

  seen(file: string): void {
    this.sweeper.seen(file);
    this.git.seenChange();
    for (const files of this.changedMeanwhile.values()) files.add(file);
  }

  async changed(files: Set<string>): Promise<void> {
    await this.git.whenReleased();
    const report = new Report(this.flags);
    const gone = [...files].filter((file) => !statOf(file));
    if ([...files].some(isSettingsFile)) {
      this.selections = [];
      for (const file of this.flags.dryRun ? [] : gone)
        if (basename(file) === CONFIG_FILE) await updateCopy(dirname(file), dirname(file), report);
      const selections = this.selectAll();
      const notes = findNotes(selections, report);
      this.selections = selections;
      await this.pair(notes, report, gone);
    } else await this.pair(this.affectedBy(files), report, gone);
    if (!report.isEmpty) report.print(true);
  }

  private affectedBy(files: Set<string>): NoteFile[] {
    const affected = new Set([...files].filter((file) => !this.isOwnWrite(file)));
    const asInputs = new Set([...files].flatMap((file) => this.inputPathsOf(file)));
    const broken = new Set([...files].filter(isBrokenPicture));
    for (const [note, { pictures, inputs }] of this.needs) {
      if (inputs.some((one) => asInputs.has(one)) || pictures.some((one) => broken.has(one)))
        affected.add(note);
    }
    return [...affected].flatMap((file) => {
      const note = this.selections.map((selection) => selection.find(file)).find(Boolean);
      return note && (statOf(file)?.isFile() ?? isMisnamed(file)) ? [note] : [];
    });
  }

  /** A name that may mean any file of a vault was also looked for at the root. */
  private inputPathsOf(file: string): string[] {
    return [file, ...this.roots.map((root) => join(root, basename(file)))];
  }

  /** Pairing a note again after our own write would only repeat its warnings. */
  private isOwnWrite(file: string): boolean {
    const digest = this.written.get(file);
    if (digest && orUndefined(() => sha256(decode(readNote(file)).text)) === digest) return true;
    this.written.delete(file);
    return false;
  }

  private async pair(notes: NoteFile[], report: Report, gone: string[] = []): Promise<void> {
    const cleanUp = this.sweeper.newCleanUp(report);
    const gitHasWorked = this.git.startObserving();
    for (const file of gone) {
      this.sweeper.removeLater(this.needs.get(file)?.pictures ?? []);
      this.needs.delete(file);
    }
    await copyConfigs(notes, report);
    const pass = { report, cleanUp, files: new LinkedFiles(), whenQuiet: this.git.whenReleased };
    await eachNote(notes, report, (note) =>
      cached(this.queues, note.file, oneAtATime)(() => this.pairAndCatchUp(note, pass)),
    );
    this.sweeper.finish(cleanUp, gitHasWorked);
  }

  /** No event tells that a file was closed, so we keep asking. */
  private async pairOnceClosed(file: string): Promise<void> {
    this.inUse.add(file);
    while (!this.watch.stopping.aborted && (await isOpenForWriting(file)))
      await sleep(IN_USE_POLL_MS, undefined, { ref: false });
    this.inUse.delete(file);
    this.watch.again([file]);
  }

  /** Only after pairing do we know which files a note reads, and one may have changed by then. */
  private async pairAndCatchUp(note: NoteFile, pass: Pass): Promise<void> {
    const changed = new Set<string>();
    this.changedMeanwhile.set(note.file, changed);
    await this.pairOne(note, pass).finally(() => this.changedMeanwhile.delete(note.file));
    const inputs = this.needs.get(note.file)?.inputs ?? [];
    const isRead = (file: string): boolean =>
      this.inputPathsOf(file).some((one) => inputs.includes(one));
    this.watch.again([...changed].filter(isRead));
  }

  private async pairOne(note: NoteFile, pass: Pass): Promise<void> {
    if (this.watch.stopping.aborted) return;
    const { file, root, outer } = note;
    const pairing = await pairInPlace(note, pass).catch((error: unknown) => {
      // The note was deleted after its event. That has an event of its own.
      if (isMissing(error) && !isMisnamed(file)) return;
      if (!(error instanceof Refusal) || error.finding.rule !== "in-use") throw error;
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
    const before = this.needs.get(file)?.pictures.filter((one) => !spared.includes(one)) ?? [];
    if (pictures.length >= before.length) pass.cleanUp.consider(outer.folder, before);
    else this.sweeper.removeLater(before);
    const inputs = pairing.results.flatMap((result) => [...result.inputs.paths].map(inRoot));
    // The watcher reports a change to a symbolic link's target under the target's path.
    const linked = pairing.results.length > 0 ? [file, ...inputs].map(realPath) : [];
    const targets = linked.filter((real) => real !== file);
    this.needs.set(file, { pictures, inputs: [...inputs, ...targets] });
  }
}
