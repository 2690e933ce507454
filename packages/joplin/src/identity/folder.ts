// The one decision before any write: which published folder SOURCE is, or is a part of.

import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { Refusal } from "@dotpair/core";
import { isFolder, isInside, pathFrom } from "@dotpair/core/node";
import { foldersIn, type Listing, type PublishedFolder, type StampedNote } from "../api/listing.ts";
import type { Origin } from "../api/stamp.ts";
import type { Job } from "../host.ts";
import { defaultNotebook, NotebookScope, randomId } from "../ids.ts";
import { isAt, LocalFolder, pathsHere } from "./local.ts";
import { matchNotes, type Match, type WordsOf } from "./notes.ts";
import { judge, type Comparison, type Verdict } from "./verdict.ts";

interface IdentityJob extends Job {
  /** The titles that --notebook gives. */
  notebook: string[] | undefined;
  listing: Listing;
  wordsOf: WordsOf;
}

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
