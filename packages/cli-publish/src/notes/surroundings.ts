// With no config, vault or git, the root is only PATH's own folder. Notes outside it may use its pictures.

import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, join } from "node:path";
import { DEFAULT_SETTINGS, isNotePath, Roots } from "@dotpair/core";
import { DISK, findUp, isInside, pathFrom, readIfThere, realPath } from "@dotpair/core/node";
import { decode, decodePath } from "@dotpair/core/text";
import { MANIFEST_FILE } from "../copy/manifest.ts";
import { isHiddenFolder, walkFolder } from "./folders.ts";
import { Mentions } from "./mentions.ts";

function isMarked(root: string): boolean {
  return new Roots(DISK).find(root, "") !== "" || existsSync(join(root, MANIFEST_FILE));
}

/** The folder to search for the names of a root's pictures. It holds the notes that they belong to. */
export function folderToSearch(root: string, pictures: string[]): string {
  if (isMarked(root)) return root;
  const folders = [...new Set(pictures.map((picture) => dirname(picture)))];
  const holdsTheirNotes = (top: string): boolean =>
    folders.every((folder) =>
      basename(folder) === basename(DEFAULT_SETTINGS.attachments)
        ? isInside(top, dirname(folder))
        : holdsNote(top),
    );
  return findUp(root, holdsTheirNotes) ?? root;
}

/**
 * Leaves out the pictures that a file in the current folder links to, since people run the command
 * from the top of their notes. A home folder is too large to search.
 */
export function unlinkedFromAround(top: string, pictures: string[]): string[] {
  const here = process.cwd();
  const isAround = here !== top && isInside(here, top) && !isInside(here, homedir());
  if (pictures.length === 0 || !isAround || isMarked(top)) return pictures;
  const mentions = new Mentions(here);
  // A name alone is not enough out there, where copies of the notes have their own pictures.
  const leadsTo = (picture: string, file: string): boolean =>
    realPath(file) === realPath(picture) ||
    decodePath(decode(readIfThere(file) ?? new Uint8Array()).text).includes(
      pathFrom(dirname(top), picture),
    );
  return pictures.filter(
    (picture) => !mentions.filesNaming(basename(picture)).some((file) => leadsTo(picture, file)),
  );
}

function holdsNote(folder: string): boolean {
  let found = false;
  walkFolder(folder, {
    enter: (_, { name }) => !found && !isHiddenFolder(name),
    file: (file) => (found ||= isNotePath(file)),
    unreadable: () => undefined,
  });
  return found;
}
