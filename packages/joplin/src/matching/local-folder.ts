// A folder at or above SOURCE, with the facts by which it can be known: its place, git, and its files.

import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, statSync } from "node:fs";
import { hostname } from "node:os";
import { basename, dirname, join } from "node:path";
import { findWorkTree, isFolder, pathFrom, realPath } from "@dotpair/core/node";
import { isNotePath } from "@dotpair/core/paths";
import { cached, orUndefined } from "@dotpair/core/text";
import type { Listing, RemoteNote } from "../api/listing.ts";
import type { Origin, Place, Repository } from "../api/stamp.ts";
import type { ApiJob, Selection, Source } from "../host.ts";
import { idOf } from "../ids.ts";
import { isPublished } from "../convert/prepare.ts";
import { LocalFile } from "./words.ts";

export interface MatchJob extends ApiJob {
  listing: Listing;
  read: (id: string) => Promise<RemoteNote | undefined>;
}

const COMPUTER = idOf("computer", hostname());
const MOST_PLACES = 8;

export class LocalFolder {
  readonly real: string;
  readonly key: string;
  /** The top of its work tree. */
  readonly top: string | undefined;
  private selected?: Selection;
  private git?: { repository?: Repository };
  private renames?: ReturnType<typeof readRenames>;
  private readonly listed = new Map<string, LocalFile[]>();

  constructor(
    readonly path: string,
    readonly job: MatchJob,
  ) {
    this.real = realPath(path);
    this.key = idOf("folder", COMPUTER, this.real);
    this.top = findWorkTree(this.real);
  }

  get whole(): Selection {
    return (this.selected ??= this.job.selection.widenedTo(this.path));
  }

  /** The name by which the first release knew the folder. */
  get name(): string {
    const { home } = this.whole.root;
    return [basename(home), pathFrom(home, this.path)].filter(Boolean).join("/").normalize();
  }

  get repository(): Repository | undefined {
    const { top, real } = this;
    return (this.git ??= { repository: top ? readRepository(top, real) : undefined }).repository;
  }

  get isShallow(): boolean {
    return existsSync(join(this.top ?? "", ".git", "shallow"));
  }

  /** Whether the folder lies in an origin's repository, or undefined if git cannot tell. */
  isInRepositoryOf({ repository: known }: Origin): boolean | undefined {
    const here = known && this.repository;
    if (!here) return undefined;
    // Projects that began as one template share their first commit, so the remotes count first.
    if (known.remote && (here.remote ?? here.hasNoRemote)) return known.remote === here.remote;
    if (known.commit === here.commit) return true;
    return this.isShallow ? undefined : false;
  }

  /** Where an origin's folder would be in this work tree. */
  inWorkTree({ repository }: Origin): string {
    return join(this.top ?? "", repository?.path ?? "");
  }

  /** Where git has moved a file, by its path from this folder. It is "" for a deleted file. */
  renameOf(file: string): string | undefined {
    const { top, real } = this;
    const to = top && (this.renames ??= readRenames(top))(pathFrom(top, file).normalize());
    return top && to ? pathFrom(real, join(top, to)) : to;
  }

  /** Where else the origin is on this computer, as far as can be seen. */
  otherFoldersOf(origin: Origin): string[] {
    const [{ real }, paths] = [this, pathsHere(origin)];
    if (isAt(origin.places, real) || !paths.includes(real))
      return paths.filter((path) => path !== real && isFolder(path));
    // A folder is often renamed so that a new one can have its name.
    const names = orUndefined(() => readdirSync(dirname(real))) ?? [];
    const siblings = names.map((name) => join(dirname(real), name));
    return siblings.filter((path) => !paths.includes(path) && isAt(origin.places, path));
  }

  /** Adds what is needed to know this folder again. A clone or a rebuilt folder adds nothing. */
  addTo(origin: Origin, isTakenOver: boolean): Origin {
    const { real, top, repository } = this;
    const isClone =
      this.isInRepositoryOf(origin) &&
      !isAt(origin.places, real) &&
      repository?.path === origin.repository?.path &&
      hadName(origin, real);
    const isKnown = !isTakenOver && (isClone === true || pathsHere(origin).includes(real));
    // Git may leave the old folder behind when it moves one.
    const isLeft = ({ folder }: Place): boolean => !!top && findWorkTree(folder) === top;
    const others = origin.places.filter((place) => !isAt([place], real) && !isLeft(place));
    const places = isKnown ? origin.places : [placeOf(real), ...others].slice(0, MOST_PLACES);
    // Two computers may know one repository by two addresses. That of the latest place counts.
    const isLatest = repository && (!origin.repository || isAt(places.slice(0, 1), real));
    return { ...origin, places, repository: isLatest ? repository : origin.repository };
  }

  /** The files that may belong to these notes, by their paths. */
  filesFor(notes: { path: string }[]): Map<string, LocalFile> {
    const { selection, host } = this.job;
    const files = notes.map(({ path }) => join(this.path, path));
    // A folder's list leaves out DOT files. And a single note may lie in a folder that is huge.
    const named = [...files.filter((file) => !isNotePath(file)), selection.file ?? ""];
    const whole = files.some((file) => file !== selection.file) ? [this.path] : [];
    const list = (part: Selection): Source[] =>
      host.sourcesOf(part, true).filter((source) => isPublished(source, part));
    const read = (path: string): LocalFile[] =>
      list(selection.widenedTo(path)).map((source) => new LocalFile(this.path, source));
    const paths = [...whole, ...named.filter(existsSync)];
    const found = paths.flatMap((path) => cached(this.listed, path, () => read(path)));
    return new Map(found.map((file) => [file.path, file]));
  }

  /** A file that is no Markdown note counts if a note in its place would. */
  includes(file: string): boolean {
    return this.whole.find(isNotePath(file) ? file : `${file}.md`) !== undefined;
  }
}

function placeOf(folder: string): Place {
  const { ino, birthtimeNs } = statSync(folder, { bigint: true });
  // An inode is used again after a deletion, so it proves nothing without the time.
  const inode = birthtimeNs > 0 ? `${ino}-${birthtimeNs}` : undefined;
  return { computer: COMPUTER, folder: realPath(folder), inode };
}

/** Whether this very folder was seen at one of the places, under any name. */
export function isAt(places: Place[], path: string): boolean {
  if (!isFolder(path)) return false;
  const here = placeOf(path);
  return places.some(({ computer, folder, inode }) =>
    inode && here.inode ? inode === here.inode : computer === COMPUTER && folder === here.folder,
  );
}

export function pathsHere({ places }: Origin): string[] {
  return places.filter(({ computer }) => computer === COMPUTER).map(({ folder }) => folder);
}

export function hadName({ places }: Origin, path: string): boolean {
  return places.some(({ folder }) => basename(folder) === basename(path));
}

function git(cwd: string, command: string): string {
  // A git hook sets variables that would make git answer for the hook's own repository.
  const unset = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };
  const options = { cwd, env: { ...process.env, ...unset }, maxBuffer: Infinity };
  const { status, stdout } = spawnSync("git", command.split(" "), options);
  return status === 0 ? stdout.toString() : "";
}

/** Gives nothing if git is not installed, or the repository has no commit. */
function readRepository(top: string, folder: string): Repository | undefined {
  const commit = git(top, "rev-list --max-parents=0 --first-parent HEAD --").trim();
  if (!commit) return undefined;
  const url = git(top, "config --get remote.origin.url").trim();
  const address = networkAddress(url);
  // In a linked work tree, `.git` is a file.
  const hasNoRemote = (!url && isFolder(join(top, ".git"))) || undefined;
  const path = pathFrom(top, folder).normalize();
  return { commit, remote: address && idOf("remote", address), hasNoRemote, path };
}

/**
 * Gives a function that tells where a file went when it last left a path, or "" if it was deleted.
 * Only a rename that changed no byte counts. Git guesses the others from likeness, and would take
 * two notes from one template for a rename.
 */
function readRenames(top: string): (path: string) => string | undefined {
  const flags = "-M100% --diff-filter=DR --name-status -z";
  const history = git(top, `log --reverse --topo-order --format= ${flags}`);
  const changes = (history + git(top, `diff --cached ${flags}`)).normalize();
  const steps = Array.from(
    changes.matchAll(/D\0([^\0]+)\0|R100\0([^\0]+)\0([^\0]+)\0/g),
    ([, deleted, from = deleted, to]) => ({ from, to }),
  );
  return (path) => {
    const last = steps.findLastIndex(({ from }) => from === path);
    if (last < 0) return undefined;
    return steps.slice(last).reduce((at, { from, to = "" }) => (from === at ? to : at), path);
  };
}

/** Gives the same text for `git@host:a/b.git` and `https://user:secret@host/a/b`. */
function networkAddress(url: string): string | undefined {
  // The short form of SSH has no scheme. A single letter before its colon is a drive.
  const whole = url.includes("://") ? url : url.replace(/^([^/\\:]{2,}):\/?/, "ssh://$1/");
  const parsed = URL.canParse(whole) ? new URL(whole) : undefined;
  if (!parsed?.hostname) return undefined;
  return (parsed.hostname + parsed.pathname.replace(/(?:\.git)?\/*$/, "")).toLowerCase();
}
