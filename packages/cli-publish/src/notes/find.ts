import { dirname, join } from "node:path";
import { picturePath, Refusal } from "@dotpair/core";
import { isFolder, isMisnamed, isMissing, isTemporary, realPath } from "@dotpair/core/node";
import type { Report } from "../report/report.ts";
import { UsageError } from "../usage.ts";
import { walkFolder } from "./folders.ts";
import { isJoplinRecord, RAW_EXPORT } from "./joplin-export.ts";
import { tidyFolder } from "./leftovers.ts";
import type { NoteFile, Selection } from "./selection.ts";

/** Lists the selected notes, each once. With `tidy`, clears what killed runs left by them. */
export function findNotes(selections: Selection[], report: Report, tidy = false): NoteFile[] {
  const notes = new Map<string, NoteFile>();
  const links: NoteFile[] = [];
  const joplinFolders = new Set<string>();
  const untidy = new Set<string>();
  for (const selection of selections) {
    const why = selection.whyIgnored();
    if (why) report.excluded.set(selection.file ?? selection.base, why);
    let count = 0;
    const add = (file: string, mayBeLink: boolean): void => {
      const note = selection.noteAt(file, mayBeLink);
      if (note) count++;
      if (!note || notes.has(file)) return;
      if (isJoplinRecord(file)) joplinFolders.add(dirname(file));
      else if (mayBeLink) links.push(note);
      else notes.set(file, note);
    };
    if (selection.file !== undefined) {
      add(selection.file, true);
      continue;
    }
    walkFolder(selection.base, {
      enter: (folder) => selection.enters(folder),
      file(file, entry) {
        if (entry.isFile() || entry.isSymbolicLink()) add(file, entry.isSymbolicLink());
        if (isTemporary(entry.name)) untidy.add(dirname(file));
      },
      unreadable(folder, error) {
        if (!isMissing(error) || isMisnamed(folder)) report.failure(folder, error, "read");
      },
    });
    // A watch may wait for its first note.
    const mayWait = report.isWatching && isFolder(selection.base);
    if (count === 0 && !selection.isFolder && !why && !mayWait)
      throw new UsageError(`${selection.path}: no note matches this`);
  }
  for (const folder of joplinFolders)
    report.failure(folder, new Refusal("read", RAW_EXPORT), "read");

  // No walk has seen the folders that we write to for a note that was named, or is a link.
  for (const { file, path, root } of links) {
    const picture = join(root.folder, picturePath("any", { path, settings: root.settings }));
    untidy.add(dirname(realPath(file))).add(dirname(picture));
  }
  for (const { root } of selections) untidy.add(root.folder);
  for (const folder of tidy ? untidy : []) tidyFolder(folder, report);
  return [...notes.values(), ...withoutAliases(links, [...notes.keys()])];
}

/** A note under two names would be paired for two folders, back and forth. */
function withoutAliases(links: NoteFile[], files: string[]): NoteFile[] {
  if (links.length === 0) return [];
  const seen = new Set(files.map(realPath));
  const isLink = ({ file }: NoteFile): number => Number(realPath(file) !== file);
  return links
    .toSorted((a, b) => isLink(a) - isLink(b))
    .filter(({ file }) => {
      const real = realPath(file);
      return !isFolder(file) && !seen.has(real) && seen.add(real);
    });
}
