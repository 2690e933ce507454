// The one decision before any write: which published folder SOURCE is, or is a part of.

import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { Refusal } from "@dotpair/core";
import { isFolder, isInside, pathFrom } from "@dotpair/core/node";
import { counted } from "@dotpair/core/text";
import { foldersIn, type Listing, type PublishedFolder, type StampedNote } from "../api/listing.ts";
import type { Origin } from "../api/stamp.ts";
import type { Job } from "../host.ts";
import { defaultNotebook, NotebookScope, randomId } from "../ids.ts";
import { isAt, LocalFolder, pathsHere } from "./local.ts";
import { matchNotes, type Match, type WordsOf } from "./notes.ts";

interface IdentityJob extends Job {
  /** The titles that --notebook gives. */
  notebook: string[] | undefined;
  listing: Listing;
  wordsOf: WordsOf;
}

/** A copy is known only by its notes, so a run in it takes them over from another folder. */
interface Verdict {
  is: "same" | "copy" | "unclear" | "other";
  why?: string;
}

interface Comparison {
  local: LocalFolder;
  published: PublishedFolder;
  /** Its notes are in the notebook that the folder would get. */
  isInNotebook: boolean;
  match: () => Promise<Match[]>;
}

const SAME: Verdict = { is: "same" };
const COPY: Verdict = { is: "copy" };
const BOTH_EXIST: Verdict = { is: "other", why: "both folders exist" };
const NOTHING_IN_COMMON: Verdict = { is: "other", why: "they have no note in common" };

type Judged = Comparison & Verdict;

interface Candidate {
  local: LocalFolder;
  /** The origin that it has, or would get. */
  origin: Origin;
  own: Judged[];
  others: Judged[];
}

export interface Identity {
  local: LocalFolder;
  origin: Origin;
  /** What Joplin has stored about the folder, if it knows it. */
  stored: PublishedFolder | undefined;
  notes: StampedNote[];
  matches: Match[];
  /** Other folders' notes at the paths of selected files, which are shared or replaced by --force. */
  shared: Match[];
  replaced: Match[];
  /** Names the folder whose notes this run takes over. */
  takenFrom: string | undefined;
}

/** Throws if it is unclear whose notes SOURCE would write. */
export async function identify(job: IdentityJob): Promise<Identity> {
  const candidate = await nearestWithNotes(job);
  const { local, own, others } = candidate;
  const unclear = own.length === 0 ? others.find(({ is }) => is === "unclear") : undefined;
  if (unclear && !job.flags.force) throw refusal(unclear, "notes");
  if (unclear) own.push(unclear);
  const origin = unclear?.published.origin ?? candidate.origin;

  const ownNotes = [...new Set(own.flatMap(({ published }) => published.notes))];
  const notes = [...ownNotes, ...notesOfParts({ ...candidate, origin }, ownNotes, job.listing)];
  const matches = await matchNotes(local, notes, job.wordsOf);
  const taken = new Set(matches.flatMap(({ file, note }) => [file.path, note.id]));
  const [shared, replaced]: [Match[], Match[]] = [[], []];
  for (const other of others.filter((one) => one.isInNotebook && one !== unclear)) {
    for (const match of await other.match()) {
      const { note, file, content } = match;
      const isFree =
        note.isLive && note.path === file.path && !taken.has(file.path) && !taken.has(note.id);
      if (!isFree || !job.selection.find(file.file)) continue;
      // Two known folders may share a notebook, and a note such as a licence.
      const isShared = content === "same" && own.length > 0;
      if (!isShared && !job.flags.force) throw refusal(other, `"${note.path}"`);
      (isShared ? shared : replaced).push(match);
    }
  }

  const takeover = own.find(({ is }) => is !== "same");
  const heir = own.find(({ published }) => published.origin.heir)?.published;
  return {
    local,
    origin: { ...local.addTo(origin, takeover !== undefined), heir: heir?.origin.heir },
    stored: own[0] && { ...own[0].published, source: (heir ?? own[0].published).source },
    notes,
    matches,
    shared,
    replaced,
    takenFrom: takeover && nameOf(takeover.published),
  };
}

/** Of SOURCE's folder and those above it, the one that has published most of SOURCE. */
async function nearestWithNotes(job: IdentityJob): Promise<Candidate> {
  const { base, file } = job.selection;
  const count = ({ local, own }: Candidate): number =>
    own
      .flatMap(({ published }) => published.notes)
      .filter(({ path }) => isInside(file ?? base, join(local.path, path))).length;
  let best = await candidateAt(base, job);
  for (let folder = base; folder !== dirname(folder); folder = dirname(folder)) {
    const above = await candidateAt(dirname(folder), job);
    // A folder's settings may leave SOURCE out. It is then no part of that folder.
    if (above.own.length === 0 || !above.local.includes(file ?? join(base, "a.md"))) continue;
    if (best.own.length === 0 || count(above) > count(best)) best = above;
  }
  return best;
}

async function candidateAt(folder: string, job: IdentityJob): Promise<Candidate> {
  const { selection, listing } = job;
  const local = new LocalFolder(folder, job);
  const notebook = job.notebook ?? defaultNotebook(folder);
  const chosen = !isDeepStrictEqual(notebook, defaultNotebook(folder)) || undefined;
  const fresh = { id: randomId(), notebook, chosen, places: [] };
  const judged: Judged[] = [];
  const judgeAll = async (folders: PublishedFolder[], isInNotebook: boolean): Promise<void> => {
    for (const published of folders) {
      // The folders above SOURCE reach up to the top of the disk, so most must not be listed.
      const hasFile = published.notes.some(({ path }) => existsSync(join(folder, path)));
      if (folder !== selection.base && !hasFile && !isAt(published.origin.places, folder)) continue;
      const match = (): Promise<Match[]> => matchNotes(local, published.notes, job.wordsOf);
      const comparison = { local, published, isInNotebook, match };
      judged.push({ ...comparison, ...(await judge(comparison)) });
    }
  };
  const having = (wanted: Verdict["is"]): Judged[] => judged.filter(({ is }) => is === wanted);

  const inNotebook = foldersIn(listing, fresh);
  await judgeAll(inNotebook, true);
  // Notes of the first release, which have no place, may join a folder that is known already.
  const isKnown = having("same").length > 0;
  const copies = having("copy").filter(({ published }) => !isKnown || !published.origin.places[0]);
  const own = [...having("same"), ...copies];
  if (own.length === 0 && !job.notebook) {
    // Without --notebook, a renamed folder keeps its notebook, and a part joins its folder.
    const isPart = !selection.isFolder || folder !== selection.base;
    const rest = listing.folders.filter((one) => !inNotebook.includes(one));
    const followed = rest.filter(({ origin }) => isPart || !origin.chosen);
    await judgeAll(followed, false);
    own.push(...[...having("same"), ...having("copy")].slice(0, 1));
  }
  const others = judged.filter((one) => !own.includes(one));
  return { local, origin: own[0]?.published.origin ?? fresh, own, others };
}

/** The notes of parts that were published first, and those that an interrupted run above has taken. */
function notesOfParts(
  { local, origin }: Candidate,
  own: StampedNote[],
  all: Listing,
): StampedNote[] {
  const { notebook, chosen } = origin;
  const scope = new NotebookScope(notebook);
  const known = new Set(own.flatMap(({ id, path }) => [id, path]));
  return all.folders.flatMap(({ origin, notes }) => {
    const inClone = join(local.top ?? "", origin.repository?.path ?? "");
    const seen = pathsHere(origin).find((path) => isAt(origin.places, path));
    const folder = local.isInRepositoryOf(origin) && isFolder(inClone) ? inClone : seen;
    if (folder === undefined || folder === local.real) return [];
    const joins = !(origin.chosen ?? chosen) || isDeepStrictEqual(origin.notebook, notebook);
    return notes
      .filter(({ id }) => (isInside(local.real, folder) ? joins : scope.owns(id)))
      .map((note) => ({ ...note, path: pathFrom(local.real, join(folder, note.path)).normalize() }))
      .filter(({ id, path }) => !known.has(id) && !known.has(path))
      .filter(({ path }) => local.includes(join(local.path, path)));
  });
}

function refusal({ published, why = "it is a copy" }: Judged, what: string): Refusal {
  const notebook = published.origin.notebook.join("/");
  const message =
    `the notebook "${notebook}" has ${what} from another SOURCE, "${nameOf(published)}": ${why}. ` +
    "Nothing is written; another --notebook keeps both, and --force takes the notes over";
  return new Refusal("conflict", message);
}

function nameOf({ origin, source }: PublishedFolder): string {
  return origin.places[0]?.folder ?? source;
}

/** Is this folder the one that was published? Evidence against comes before evidence for. */
async function judge(comparison: Comparison): Promise<Verdict> {
  const { local, published, isInNotebook, match } = comparison;
  const { origin } = published;
  const isInRepository = local.isInRepositoryOf(origin);
  const isElsewhere = local.otherFoldersOf(origin).length > 0;
  // A folder may get a new remote. But the last release could give two projects one origin.
  const isOtherProject =
    isInRepository === false && local.repository?.commit !== origin.repository?.commit;
  if (isAt(origin.places, local.real) && !(isOtherProject && isElsewhere)) return SAME;
  if (isInRepository === false) {
    const mayBeSame = isInNotebook && !isElsewhere && (await match()).length > 0;
    const why = `their ${origin.repository?.remote ? "git remotes" : "first commits"} differ`;
    return { is: mayBeSame ? "unclear" : "other", why };
  }
  if (isInRepository) return judgeInRepository(comparison);
  if (isElsewhere) return BOTH_EXIST;
  if (pathsHere(origin).includes(local.real)) {
    const isShared = ({ content, words, file }: Match): boolean =>
      content !== "other" || !!words?.shareLineWith(file);
    return (await match()).some(isShared) ? SAME : NOTHING_IN_COMMON;
  }
  if (!isInNotebook) return NOTHING_IN_COMMON;
  const matches = await match();
  return isFirstReleasesFolder(comparison, matches) ? COPY : judgeCopy(published, matches);
}

async function judgeInRepository(comparison: Comparison): Promise<Verdict> {
  const { local, published, isInNotebook, match } = comparison;
  const { origin, notes } = published;
  const { top = "", real, repository } = local;
  const before = join(top, origin.repository?.path ?? "");
  const paths = notes.flatMap(({ isLive, path }) => (isLive ? path : []));
  const isInHistory = (path: string): boolean => local.renameOf(join(before, path)) !== undefined;
  if (repository?.path !== origin.repository?.path) {
    const isLeft = (path: string): boolean => existsSync(join(before, path));
    const isMoved = (path: string): boolean => local.renameOf(join(before, path)) === path;
    if (paths.every(isLeft) || paths.some((path) => isLeft(path) && !isMoved(path)))
      return BOTH_EXIST;
    if (paths.some(isMoved)) return SAME;
    // If the move changed every file, or the clone has no history, only the notes can show it.
    const mayHaveMoved = local.isShallow || paths.some(isInHistory);
    return mayHaveMoved ? judgeCopy(published, await match()) : NOTHING_IN_COMMON;
  }
  const others = local.otherFoldersOf(origin);
  if (others.some((other) => repository?.alone ?? isInside(top, other))) return BOTH_EXIST;
  const matched = new Set((await match()).map(({ note }) => note.path));
  if (matched.size === 0) return NOTHING_IN_COMMON;
  if (isInNotebook || origin.places.some(({ folder }) => basename(folder) === basename(real)))
    return SAME;
  // A second checkout under another name is meant to have a notebook of that name.
  if (others.length > 0) return BOTH_EXIST;
  // Two projects can be clones of one starter.
  const unseen = paths.find((path) => !matched.has(path) && !isInHistory(path));
  return unseen ? { is: "unclear", why: `git has never seen "${unseen}" here` } : SAME;
}

function judgeCopy({ notes }: PublishedFolder, matches: Match[]): Verdict {
  const whole = new Set(matches.flatMap(({ note, content }) => (content === "other" ? [] : note)));
  const lacking = notes.filter((note) => note.isLive && !whole.has(note));
  if (whole.size === 0) return NOTHING_IN_COMMON;
  if (!lacking[0]) return COPY;
  const count = counted(lacking.length, "note");
  return { is: "unclear", why: `this one lacks text of ${count}, such as "${lacking[0].path}"` };
}

/**
 * The first release knew a folder by its name alone. That counts if one note is here whole, and each
 * file that differs has been saved since, in a folder that was here then or with a line in common.
 */
function isFirstReleasesFolder({ local, published }: Comparison, matches: Match[]): boolean {
  const { origin, source, notes } = published;
  if (origin.places.length > 0 || source !== local.name) return false;
  const wasHere = matches.some(({ note, file }) => file.existedAt(note.time));
  const isExplained = ({ note, file, words }: Match): boolean => {
    // A note also holds what was typed in Joplin, and the DOT that a fence's `file` names.
    if (!words || words.edited || words.occurIn(file) || /\bfile ?[=:]/.test(file.text))
      return true;
    return file.isSavedSince(note.time) && (wasHere || words.shareLineWith(file));
  };
  // Other files in the place of missing ones would be another project from the same template.
  const missing = notes.find((note) => note.isLive && !matches.some((one) => one.note === note));
  const added = local.filesFor(notes);
  for (const { file } of matches) added.delete(file.path);
  return (
    matches.some(({ content }) => content !== "other") &&
    matches.every(isExplained) &&
    (!missing || [...added.values()].every((file) => wasHere && file.isSavedSince(missing.time)))
  );
}
