// The one decision before any write: which published folder SOURCE is, and which note each file is.

import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { Refusal } from "@dotpair/core";
import { isFolder, isInside, pathFrom } from "@dotpair/core/node";
import { foldersIn, type PublishedFolder, type StampedNote } from "../api/listing.ts";
import type { Origin } from "../api/stamp.ts";
import { defaultNotebook, NotebookScope, randomId } from "../ids.ts";
import { judge, type Comparison, type Verdict } from "./folder-rules.ts";
import { isAt, LocalFolder, pathsHere, type MatchJob } from "./local-folder.ts";
import { matchNotes, type Match } from "./note-rules.ts";

type Judged = Comparison & Verdict;

/** SOURCE's folder or one above it, judged against the published folders. */
interface JudgedFolder {
  local: LocalFolder;
  /** The origin that it has, or would get. */
  origin: Origin;
  /** The published folders that it is, and the rest. */
  own: Judged[];
  others: Judged[];
}

interface Identity {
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
export async function identify(job: MatchJob): Promise<Identity> {
  // 1. Find the published folder that SOURCE is, or is a part of.
  const { local, own, others, ...found } = await nearestWithNotes(job);

  // 2. If that is unclear, only --force goes on, and takes the notes over.
  const unclear = own.length === 0 ? others.find(({ is }) => is === "unclear") : undefined;
  if (unclear && !job.flags.force) throw refusal(unclear, "notes");
  if (unclear) own.push(unclear);
  const { origin } = unclear?.published ?? found;

  // 3. Give each file its note.
  const ownNotes = [...new Set(own.flatMap(({ published }) => published.notes))];
  const notes = [...ownNotes, ...notesOfParts(local, origin, ownNotes)];
  const matches = await matchNotes(local, notes);

  // 4. A new file at the path of another folder's note is refused too, unless they are the same.
  const taken = new Set(matches.flatMap(({ file, note }) => [file.path, note.id]));
  const [shared, replaced]: [Match[], Match[]] = [[], []];
  for (const other of others.filter((one) => one.isInNotebook && one !== unclear)) {
    for (const match of await matchNotes(local, other.published.notes)) {
      const { note, file, content } = match;
      const isNew = !taken.has(file.path) && !taken.has(note.id) && job.selection.find(file.file);
      if (!isNew || !note.isLive || note.path !== file.path) continue;
      // Two known folders may share a notebook, and a note such as a licence.
      const isShared = content === "same" && own.length > 0;
      if (!isShared && !job.flags.force) throw refusal(other, `"${note.path}"`);
      (isShared ? shared : replaced).push(match);
    }
  }

  const takeover = own.find(({ is }) => is !== "same");
  const first = own.find(({ published }) => published.origin.ownsFirstRelease)?.published;
  return {
    local,
    origin: { ...local.addTo(origin, !!takeover), ownsFirstRelease: first && true },
    stored: own[0] && { ...own[0].published, source: (first ?? own[0].published).source },
    notes,
    matches,
    shared,
    replaced,
    takenFrom: takeover && nameOf(takeover.published),
  };
}

/** Of SOURCE's folder and those above it, the one that has published most of SOURCE. */
async function nearestWithNotes(job: MatchJob): Promise<JudgedFolder> {
  const { base, file } = job.selection;
  const count = ({ local, own }: JudgedFolder): number =>
    own
      .flatMap(({ published }) => published.notes)
      .filter(({ path }) => isInside(file ?? base, join(local.path, path))).length;
  let best = await judgeFolder(base, job);
  for (let folder = base; folder !== dirname(folder); folder = dirname(folder)) {
    const above = await judgeFolder(dirname(folder), job);
    // A folder's settings may leave SOURCE out. It is then no part of that folder.
    if (above.own.length === 0 || !above.local.includes(file ?? join(base, "a.md"))) continue;
    if (best.own.length === 0 || count(above) > count(best)) best = above;
  }
  return best;
}

async function judgeFolder(folder: string, job: MatchJob): Promise<JudgedFolder> {
  const { selection, listing } = job;
  const local = new LocalFolder(folder, job);
  const notebook = job.notebook ?? defaultNotebook(folder);
  const isNamedByFlag = !isDeepStrictEqual(notebook, defaultNotebook(folder)) || undefined;
  const fresh = { id: randomId(), notebook, isNamedByFlag, places: [] };
  const judged: Judged[] = [];
  /** Gives those that this folder is, and then those that it is a copy of. */
  const judgeAll = async (folders: PublishedFolder[], isInNotebook: boolean): Promise<Judged[]> => {
    for (const published of folders) {
      // The folders above SOURCE reach up to the top of the disk, so most must not be listed.
      const hasFile = published.notes.some(({ path }) => existsSync(join(folder, path)));
      if (folder !== selection.base && !hasFile && !isAt(published.origin.places, folder)) continue;
      const comparison = { local, published, isInNotebook };
      judged.push({ ...comparison, ...(await judge(comparison)) });
    }
    return ["same", "copy"].flatMap((verdict) => judged.filter(({ is }) => is === verdict));
  };

  const inNotebook = foldersIn(listing, fresh);
  let own = await judgeAll(inNotebook, true);
  // A known folder takes over no copy, except for notes of the first release, which have no place.
  if (own[0]?.is === "same")
    own = own.filter(({ is, published }) => is === "same" || !published.origin.places[0]);
  if (own.length === 0 && !job.notebook) {
    // Without --notebook, a renamed folder keeps its notebook, and a part joins its folder.
    const isPart = !selection.isFolder || folder !== selection.base;
    const rest = listing.folders.filter((one) => !inNotebook.includes(one));
    const followed = rest.filter(({ origin }) => isPart || !origin.isNamedByFlag);
    own = (await judgeAll(followed, false)).slice(0, 1);
  }
  const others = judged.filter((one) => !own.includes(one));
  return { local, origin: own[0]?.published.origin ?? fresh, own, others };
}

/** The notes of parts that were published first, and those that an interrupted run above has taken. */
function notesOfParts(local: LocalFolder, whole: Origin, own: StampedNote[]): StampedNote[] {
  const scope = new NotebookScope(whole.notebook);
  const known = new Set(own.flatMap(({ id, path }) => [id, path]));
  return local.job.listing.folders.flatMap(({ origin, notes }) => {
    const inClone = local.inWorkTree(origin);
    const seen = pathsHere(origin).find((path) => isAt(origin.places, path));
    const folder = local.isInRepositoryOf(origin) && isFolder(inClone) ? inClone : seen;
    if (folder === undefined || folder === local.real) return [];
    const isNamed = origin.isNamedByFlag ?? whole.isNamedByFlag;
    const joins = !isNamed || isDeepStrictEqual(origin.notebook, whole.notebook);
    return notes
      .filter(({ id }) => (isInside(local.real, folder) ? joins : scope.owns(id)))
      .map((note) => ({ ...note, path: pathFrom(local.real, join(folder, note.path)).normalize() }))
      .filter(({ id, path }) => !known.has(id) && !known.has(path))
      .filter(({ path }) => local.includes(join(local.path, path)));
  });
}

function refusal({ published, why = "it is a copy" }: Judged, what: string): Refusal {
  const notebook = published.origin.notebook.join("/");
  const found = `the notebook "${notebook}" has ${what} from another SOURCE, "${nameOf(published)}"`;
  const cures = "another --notebook keeps both, and --force takes the notes over";
  return new Refusal("conflict", `${found}: ${why}. Nothing is written; ${cures}`);
}

function nameOf({ origin, source }: PublishedFolder): string {
  return origin.places[0]?.folder ?? source;
}
