import { messageOf } from "@dotpair/core";
import {
  hasOurMark,
  isInToolFolder,
  isPictureName,
  isToolFolder,
  mayNamePictures,
  namesIn,
} from "@dotpair/core/paths";
import { basename, counted } from "@dotpair/core/text";
import { Notice, type App, type TFile } from "obsidian";
import { Dialog } from "../feedback.ts";
import type { Host } from "../host.ts";
import { openViews } from "../vault/open-notes.ts";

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
  for await (const text of textsIn(app, signal)) for (const name of namesIn(text)) named.add(name);
  for (const tab of openViews(app)) for (const name of namesIn(tab.getViewData())) named.add(name);

  const unused: TFile[] = [];
  for (const file of pictures.filter(({ name }) => !named.has(name))) {
    if (hasOurMark(new Uint8Array(await vault.readBinary(file)))) unused.push(file);
  }
  return unused.sort((a, b) => a.path.localeCompare(b.path));
}

/** Reads through the adapter, which also sees the trash and other dot-folders. */
async function* textsIn(app: App, signal: AbortSignal, folder = "/"): AsyncGenerator<string> {
  const { adapter, configDir } = app.vault;
  const unreadable = (path: string) => (error: unknown) => {
    throw new Error(`${path} cannot be read, and may name any picture: ${messageOf(error)}`);
  };
  const { files, folders } = await adapter.list(folder).catch(unreadable(folder));
  for (const path of files.filter((one) => mayNamePictures(one, configDir))) {
    signal.throwIfAborted();
    yield await adapter.read(path).catch(unreadable(path));
  }
  for (const one of folders) if (!isToolFolder(basename(one))) yield* textsIn(app, signal, one);
}
