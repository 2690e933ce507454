// Which note is this file? `matchNotes` has the rules in their order, and docs/joplin.md repeats them.

import { basename, join } from "node:path";
import { cached } from "@dotpair/core/text";
import type { StampedNote } from "../api/listing.ts";
import type { LocalFolder } from "./local.ts";
import type { LocalFile, NoteWords } from "./words.ts";

export interface Match {
  note: StampedNote;
  file: LocalFile;
  /** The file has the note's content, or at least all of its words, or neither. */
  content: "same" | "more" | "other";
  /** The note's words, unless it is unchanged at its path. */
  words: NoteWords | undefined;
  /** Only those words tie the file to the note. */
  isByWords: boolean;
}

export type WordsOf = (note: StampedNote) => Promise<NoteWords>;
type Rule = (note: StampedNote, file: LocalFile) => boolean;

export async function matchNotes(
  local: LocalFolder,
  notes: StampedNote[],
  wordsOf: WordsOf,
): Promise<Match[]> {
  const files = local.filesFor(notes);
  const words = new Map<StampedNote, NoteWords>();
  for (const note of notes) {
    const file = files.get(note.path);
    if (file ? file.digest !== note.stamp.file : note.isLive) words.set(note, await wordsOf(note));
  }
  const matches: Match[] = [];
  const left = new Set(notes);

  // The first release stored no digest of the file.
  const isSame: Rule = (note, file) =>
    note.stamp.file ? note.stamp.file === file.digest : !!words.get(note)?.areAllOf(file);
  const losesNothing: Rule = (note, file) => isSame(note, file) || !!words.get(note)?.areIn(file);
  // What was typed into a blank note in Joplin must not follow the next blank file.
  const byContent: Rule = (note, file) =>
    isSame(note, file) && (!words.get(note)?.edited || file.existedAt(note.time));
  const byContentAndName: Rule = (note, file) =>
    byContent(note, file) && basename(note.path) === basename(file.path);
  const livePaths = new Set(notes.flatMap(({ isLive, path }) => (isLive ? path : [])));
  const renames = new Map<StampedNote, string | undefined>();
  // The file may have been renamed before or after git moved its folder.
  const renameOf = ({ path, stamp: { origin } }: StampedNote): string | undefined =>
    local.renameOf(join(local.real, path)) ??
    (origin?.repository && local.renameOf(join(local.top ?? "", origin.repository.path, path)));
  const byGit: Rule = (note, file) =>
    !livePaths.has(file.path) && cached(renames, note, () => renameOf(note)) === file.path;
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

  takeAtPath((note, file) => !note.wasGone && isSame(note, file));
  // A note that takes another's file sends that one looking, so the rules then start again.
  while ([byContentAndName, byContent, byGit, byWords].some(takeElsewhere));
  takeAtPath((note) => !note.wasGone);
  takeAtPath((note) => !note.stamp.pruned && note.goneFrom !== local.key);
  // A file that was gone is back. If the user has trashed its note too, the file is a new note.
  takeAtPath((note, file) => (note.stamp.pruned ?? !note.deleted_time) && losesNothing(note, file));
  return matches;
}
