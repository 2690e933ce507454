// Is a local folder the one that published some notes? `judge` has the rules in their order.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { isInside } from "@dotpair/core/node";
import { counted } from "@dotpair/core/text";
import type { PublishedFolder } from "../api/listing.ts";
import { hadName, isAt, pathsHere, type LocalFolder } from "./local-folder.ts";
import { livePaths, matchNotes, type Match } from "./note-rules.ts";

/** A copy is known only by its notes, so a run in it takes them over from another folder. */
export interface Verdict {
  is: "same" | "copy" | "unclear" | "other";
  why?: string;
}

export interface Comparison {
  local: LocalFolder;
  published: PublishedFolder;
  /** Its notes are in the notebook that the local folder would get. */
  isInNotebook: boolean;
}

const SAME: Verdict = { is: "same" };
const COPY: Verdict = { is: "copy" };
const BOTH_EXIST: Verdict = { is: "other", why: "both folders exist" };
const NOTHING_IN_COMMON: Verdict = { is: "other", why: "they have no note in common" };

/** The first rule that applies decides. */
export async function judge(comparison: Comparison): Promise<Verdict> {
  const { local, published, isInNotebook } = comparison;
  const { origin, notes } = published;
  const isInRepository = local.isInRepositoryOf(origin);
  const isElsewhere = local.otherFoldersOf(origin).length > 0;
  // A folder may get a new remote. But the last release could give two projects one origin.
  const isOtherProject =
    isInRepository === false && local.repository?.commit !== origin.repository?.commit;

  // 1. It is that very folder on this computer, under any name.
  if (isAt(origin.places, local.real) && !(isOtherProject && isElsewhere)) return SAME;
  // 2. Git calls them two projects. That is unclear if this one would take the other's place.
  if (isInRepository === false) {
    const mayBeSame = isInNotebook && !isElsewhere && (await matchNotes(local, notes)).length > 0;
    const why = `their ${origin.repository?.remote ? "git remotes" : "first commits"} differ`;
    return { is: mayBeSame ? "unclear" : "other", why };
  }
  // 3. Git calls them one project. At the same path in it this may be a clone, and else a move.
  const isAtSamePath = isInRepository && local.repository?.path === origin.repository?.path;
  if (isInRepository) return isAtSamePath ? judgeClone(comparison) : judgeMove(comparison);
  // 4. The published folder is still somewhere else on this computer.
  if (isElsewhere) return BOTH_EXIST;
  // 5. It is a new folder at the old path. It was rebuilt if it has a line in common with a note.
  if (pathsHere(origin).includes(local.real)) {
    const isShared = ({ content, words, file }: Match): boolean =>
      content !== "other" || !!words?.shareLineWith(file);
    return (await matchNotes(local, notes)).some(isShared) ? SAME : NOTHING_IN_COMMON;
  }
  // 6. Only its notes can show that it is a copy, and only if it is bound for the same notebook.
  if (!isInNotebook) return NOTHING_IN_COMMON;
  const matches = await matchNotes(local, notes);
  return isFirstReleasesFolder(comparison, matches) ? COPY : judgeCopy(published, matches);
}

/** A clone is the same folder if it has a note in common, and is bound for the same notebook. */
async function judgeClone({ local, published, isInNotebook }: Comparison): Promise<Verdict> {
  const { origin, notes } = published;
  const { top = "", real, repository } = local;
  const others = local.otherFoldersOf(origin);
  if (others.some((other) => repository?.hasNoRemote ?? isInside(top, other))) return BOTH_EXIST;
  const matched = new Set((await matchNotes(local, notes)).map(({ note }) => note.path));
  if (matched.size === 0) return NOTHING_IN_COMMON;
  if (isInNotebook || hadName(origin, real)) return SAME;
  // A second checkout under another name is meant to have a notebook of that name.
  if (others.length > 0) return BOTH_EXIST;
  // Two projects can be clones of one starter.
  const unseen = livePaths(notes).find(
    (path) => !matched.has(path) && local.renameOf(join(real, path)) === undefined,
  );
  return unseen ? { is: "unclear", why: `git has never seen "${unseen}" here` } : SAME;
}

/** A folder has moved if its files have left the old path, and git has renamed one to here. */
async function judgeMove({ local, published }: Comparison): Promise<Verdict> {
  const before = local.inWorkTree(published.origin);
  const paths = livePaths(published.notes);
  const renameOf = (path: string): string | undefined => local.renameOf(join(before, path));
  const left = paths.filter((path) => existsSync(join(before, path)));
  if (left.length === paths.length || left.some((path) => renameOf(path) !== path))
    return BOTH_EXIST;
  if (paths.some((path) => renameOf(path) === path)) return SAME;
  // If the move changed every file, or the clone has no history, only the notes can show it.
  if (!local.isShallow && paths.every((path) => renameOf(path) === undefined))
    return NOTHING_IN_COMMON;
  return judgeCopy(published, await matchNotes(local, published.notes));
}

/** A copy has all the words of all the notes. */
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
