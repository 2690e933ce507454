// With no config, vault or git, the root is only PATH's own folder. Notes outside it may use its pictures.

import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, join } from "node:path";
import { DEFAULT_SETTINGS, isNotePath, Roots } from "@dotpair/core";
import { DISK, findUp, isInside } from "@dotpair/core/node";
import { MANIFEST_FILE } from "../copy/manifest.ts";
import { isHiddenFolder, walkFolder } from "./folders.ts";

/** The folder to search before a root's pictures are deleted. */
export function folderToSearch(root: string, pictures: string[]): string {
  if (new Roots(DISK).find(root, "") !== "" || existsSync(join(root, MANIFEST_FILE))) return root;
  const folders = [...new Set(pictures.map((picture) => dirname(picture)))];
  const holdsTheirNotes = (top: string): boolean =>
    folders.every((folder) =>
      basename(folder) === basename(DEFAULT_SETTINGS.attachments)
        ? isInside(top, dirname(folder))
        : holdsNote(top),
    );
  const top = findUp(root, holdsTheirNotes) ?? root;
  // People run the command from the top of their notes, but a home folder is too large to search.
  const here = process.cwd();
  return isInside(here, top) && !isInside(here, homedir()) ? here : top;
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
