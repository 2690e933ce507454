import { basename, dirname, join, resolve } from "node:path";
import { isFolder, isMisnamed, isMissing, isTemporary, realPath } from "@dotpair/core/node";
import { picturePath } from "@dotpair/core/paths";
import { UsageError } from "../flags.ts";
import type { Report } from "../report/report.ts";
import { tidyFolder } from "../write/leftovers.ts";
import { filesIn, holds } from "./folders.ts";
import { isJoplinRecord, type NoteFile, type Selection } from "./selection.ts";

const RAW_EXPORT =
  "this is Joplin's RAW export or its sync folder, whose files are records and not notes; " +
  'export from Joplin as "MD - Markdown + Front Matter" instead';

/** Lists the selected notes, each once. With `tidy`, clears what killed runs left by them. */
export function findNotes(selections: Selection[], report: Report, tidy = false): NoteFile[] {
  const notes = new Map<string, NoteFile>();
  const links: NoteFile[] = [];
  const joplinFolders = new Set<string>();
  const temporaries: string[] = [];
  for (const selection of selections) {
    let isEmpty = true;
    for (const [file, mayBeLink] of filesOf(selection, report)) {
      if (isTemporary(basename(file))) temporaries.push(file);
      const note = selection.noteAt(file, mayBeLink);
      isEmpty &&= !note;
      if (!note || notes.has(file)) continue;
      if (isJoplinRecord(file)) joplinFolders.add(dirname(file));
      else if (mayBeLink) links.push(note);
      else notes.set(file, note);
    }
    if (!isEmpty) continue;
    const why = selection.whyIgnored();
    if (why) report.excluded.set(selection.file ?? selection.base, why);
    else if (!selection.isFolder && !selection.file) explainEmptyGlob(selection, report);
  }
  for (const folder of joplinFolders) report.error(folder, "read", RAW_EXPORT);

  if (tidy) {
    // No walk has seen the folders that we write to for a note that was named, or is a link.
    const pictures = links.map((note) => join(note.root.folder, picturePath("any", note)));
    const files = [...temporaries, ...links.map(({ file }) => realPath(file)), ...pictures];
    const folders = [...files.map(dirname), ...selections.map(({ root }) => root.folder)];
    for (const folder of new Set(folders)) tidyFolder(folder, report);
  }
  return [...notes.values(), ...withoutAliases(links, [...notes.keys()])];
}

function* filesOf(selection: Selection, report: Report): Generator<[string, mayBeLink: boolean]> {
  const onUnreadable = (folder: string, error: unknown): void => {
    if (!isMissing(error) || isMisnamed(folder)) report.failure(folder, error, "read");
  };
  const enters = (folder: string): boolean => selection.enters(folder);
  if (selection.file) yield [selection.file, true];
  else
    for (const [file, entry] of filesIn(selection.base, enters, onUnreadable))
      if (entry.isFile() || entry.isSymbolicLink()) yield [file, entry.isSymbolicLink()];
}

/** A glob that matches nothing is a mistake, unless a watch is waiting for its first note. */
function explainEmptyGlob(glob: Selection, report: Report): void {
  if (report.flags.watch && isFolder(glob.base)) return;
  if (!holds(glob.base, (file) => glob.matches(file)))
    throw new UsageError(`${glob.path}: no note matches this`);
  report.excluded.set(resolve(glob.path), "each note that it matches is ignored");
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
