// Is this folder the one that was published? Evidence against comes before evidence for.

import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { isInside } from "@dotpair/core/node";
import { counted } from "@dotpair/core/text";
import type { PublishedFolder } from "../api/listing.ts";
import { isAt, pathsHere, type LocalFolder } from "./local.ts";
import type { Match } from "./notes.ts";

/** A copy is known only by its notes, so a run in it takes them over from another folder. */
export interface Verdict {
  is: "same" | "copy" | "unclear" | "other";
  why?: string;
}

export interface Comparison {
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

export async function judge(comparison: Comparison): Promise<Verdict> {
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
  const isEdited = ({ note, file, words }: Match): boolean =>
    file.isSavedSince(note.time) && (wasHere || !!words?.shareLineWith(file));
  // A note also holds what was typed in Joplin, and the DOT that a fence's `file` names.
  const isExplained = (match: Match): boolean =>
    match.content !== "other" ||
    !!match.words?.edited ||
    /\bfile ?[=:]/.test(match.file.text) ||
    isEdited(match);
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
