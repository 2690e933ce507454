// Which note is this file? The rules stand in their order at the end of `matchNotes`.

import { basename, join } from "node:path";
import { cached } from "@dotpair/core/text";
import type { StampedNote } from "../api/listing.ts";
import type { LocalFolder } from "./local-folder.ts";
import { RemoteWords, type LocalFile } from "./words.ts";

export interface Match {
  note: StampedNote;
  file: LocalFile;
  /** The file has the note's content, or at least all of its words, or neither. */
  content: "same" | "more" | "other";
  /** The note's words, unless it is unchanged at its path. */
  words: RemoteWords | undefined;
  /** Only those words tie the file to the note. */
  isByWords: boolean;
}

type Rule = (note: StampedNote, file: LocalFile) => boolean;

export function livePaths(notes: StampedNote[]): string[] {
  return notes.flatMap(({ isLive, path }) => (isLive ? path : []));
}

/** A file that gets no match is a new note. */
export async function matchNotes(local: LocalFolder, notes: StampedNote[]): Promise<Match[]> {
  const { read, listing } = local.job;
  const files = local.filesFor(notes);
  const words = new Map<StampedNote, RemoteWords>();
  for (const note of notes) {
    const file = files.get(note.path);
    if (file ? file.digest !== note.stamp.file : note.isLive)
      words.set(note, new RemoteWords(await read(note.id), listing));
  }
  const matches: Match[] = [];
  const left = new Set(notes);

  // The first release stored no digest of the file.
  const isSame: Rule = (note, file) =>
    note.stamp.file ? note.stamp.file === file.digest : !!words.get(note)?.areAllOf(file);
  const losesNothing: Rule = (note, file) => isSame(note, file) || !!words.get(note)?.areIn(file);
  // A note that was edited in Joplin follows only a file that is older than its stamp. Otherwise what
  // was typed into a blank note would follow the next blank file.
  const byContent: Rule = (note, file) =>
    isSame(note, file) && (!words.get(note)?.edited || file.existedAt(note.time));
  const byContentAndName: Rule = (note, file) =>
    byContent(note, file) && basename(note.path) === basename(file.path);
  const inUse = new Set(livePaths(notes));
  const renames = new Map<StampedNote, string | undefined>();
  // The file may have been renamed before or after git moved its folder.
  const renameOf = ({ path, stamp: { origin } }: StampedNote): string | undefined =>
    local.renameOf(join(local.real, path)) ??
    (origin?.repository && local.renameOf(join(local.inWorkTree(origin), path)));
  const byGit: Rule = (note, file) =>
    !inUse.has(file.path) && cached(renames, note, () => renameOf(note)) === file.path;
  // A note keeps its file against a note that merely fits into it, unless it has moved on too.
  const hasMovedOn = (note: StampedNote): boolean =>
    [...files.values()].some((file) => file.path !== note.path && losesNothing(note, file));
  const byWords: Rule = (note, file) =>
    !!words.get(note)?.lines.length &&
    !isSame(note, file) &&
    losesNothing(note, file) &&
    [...left].every((own) => !own.isLive || own.path !== file.path || hasMovedOn(own));

  const take = (note: StampedNote, file: LocalFile, rule: Rule): void => {
    const content = isSame(note, file) ? "same" : losesNothing(note, file) ? "more" : "other";
    matches.push({ note, file, content, words: words.get(note), isByWords: rule === byWords });
    left.delete(note);
    files.delete(file.path);
  };
  const takeAtPath = (rule: Rule): void => {
    for (const note of left) {
      const file = files.get(note.path);
      if (file && rule(note, file)) take(note, file, rule);
    }
  };
  /** Only for notes that would lose words at their paths, and only where there is no second choice. */
  const takeElsewhere = (rule: Rule): boolean => {
    const pairs = [...left].flatMap((note) => {
      const own = files.get(note.path);
      if (!note.isLive || (own && losesNothing(note, own))) return [];
      return [...files.values()].flatMap((file) => (rule(note, file) ? { note, file } : []));
    });
    const counts = new Map<object, number>();
    for (const item of pairs.flatMap(({ note, file }) => [note, file]))
      counts.set(item, (counts.get(item) ?? 0) + 1);
    const sure = pairs.filter(({ note, file }) => counts.get(note) === 1 && counts.get(file) === 1);
    for (const { note, file } of sure) take(note, file, rule);
    return sure.length > 0;
  };

  // 1. A note stays with the unchanged file at its path.
  takeAtPath((note, file) => !note.wasGone && isSame(note, file));
  // 2. A note that would lose words there follows the one file that has its content (and its name,
  //    if several do), that git renamed it to, or that has all its words. That may send another
  //    note looking, so this starts again after each find.
  while ([byContentAndName, byContent, byGit, byWords].some(takeElsewhere));
  // 3. Failing that, the file at its path counts as edited.
  takeAtPath((note) => !note.wasGone);
  // 4. So it does if only another clone, which may be behind, found the file to be gone.
  takeAtPath((note) => !note.stamp.pruned && note.goneFrom !== local.key);
  // 5. A file that was gone is back if it has all the words, unless the user trashed its note.
  takeAtPath((note, file) => (note.stamp.pruned ?? !note.deleted_time) && losesNothing(note, file));
  return matches;
}
