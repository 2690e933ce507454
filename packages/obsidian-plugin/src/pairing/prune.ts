import {
  hasOurMark,
  isInToolFolder,
  isPictureName,
  isToolFolder,
  mayNamePictures,
  messageOf,
  namesIn,
} from "@dotpair/core";
import { basename, counted } from "@dotpair/core/text";
import { Notice, type App, type TFile, type Vault } from "obsidian";
import { Dialog } from "../feedback.ts";
import type { Host } from "../host.ts";
import { openViews } from "../vault/notes.ts";

/** Lists the pictures that nothing refers to, and moves them to the trash if the user agrees. */
export async function removeUnused(host: Host): Promise<void> {
  const dialog = new Dialog(host, "Remove unused pictures");
  dialog.page("Searching the vault…", "Cancel");
  dialog.open();
  try {
    const listed = await findUnused(host.app, dialog.signal);
    const text = `Nothing in the vault names ${counted(listed.length, "picture")}. Removed files go where your "Deleted files" setting sends them.`;
    const paths = listed.map(({ path }) => path);
    if (listed.length === 0) dialog.page("There are no unused pictures.", "Close");
    else if (await dialog.confirm(text, paths, { text: "Remove", cls: "mod-warning" }, "Cancel"))
      await trash(host, dialog, listed);
  } catch (error) {
    dialog.page(`Stopped: ${messageOf(error)}`, "Close");
  }
}

async function trash({ app }: Host, dialog: Dialog, listed: TFile[]): Promise<void> {
  dialog.page("Removing…", "Cancel");
  // Search again: while the user read the list, sync may have added a note that uses a picture.
  const unused = new Set(await findUnused(app, dialog.signal));
  let removed = 0;
  for (const file of listed.filter((one) => unused.has(one))) {
    if (dialog.signal.aborted) break;
    await app.fileManager.trashFile(file);
    removed++;
  }
  dialog.close();
  new Notice(`Removed ${counted(removed, "picture")}.`);
}

/** Finds our pictures that no text in the vault names. Rejects if any text cannot be read. */
async function findUnused(app: App, signal: AbortSignal): Promise<TFile[]> {
  const { vault } = app;
  const pictures = vault
    .getFiles()
    .filter(({ name, path }) => isPictureName(name) && !isInToolFolder(path));
  if (pictures.length === 0) return [];

  const named = new Set<string>();
  const search = (text: string): void => {
    for (const name of namesIn(text)) named.add(name);
  };
  for await (const path of textFiles(vault, "/")) {
    signal.throwIfAborted();
    search(await vault.adapter.read(path).catch(throwUnreadable(path)));
  }
  for (const view of openViews(app)) search(view.getViewData());

  const unused: TFile[] = [];
  for (const file of pictures.filter(({ name }) => !named.has(name))) {
    if (hasOurMark(new Uint8Array(await vault.readBinary(file)))) unused.push(file);
  }
  return unused.sort((a, b) => a.path.localeCompare(b.path));
}

/** Lists files through the adapter, which also sees the trash and other dot-folders. */
async function* textFiles(vault: Vault, folder: string): AsyncGenerator<string> {
  const { files, folders } = await vault.adapter.list(folder).catch(throwUnreadable(folder));
  yield* files.filter((path) => mayNamePictures(path, vault.configDir));
  for (const inner of folders) if (!isToolFolder(basename(inner))) yield* textFiles(vault, inner);
}

function throwUnreadable(path: string): (error: unknown) => never {
  return (error) => {
    throw new Error(`${path} cannot be read, and may name any picture: ${messageOf(error)}`);
  };
}
