import { messageOf } from "@dotpair/core";
import { counted } from "@dotpair/core/text";
import { Notice, type TFile } from "obsidian";
import { Dialog } from "../dialog.ts";
import type { Host } from "../host.ts";
import { findUnused } from "../vault/unused.ts";

/** Lists the pictures that nothing refers to, and moves them to the trash if the user agrees. */
export async function removeUnused(host: Host): Promise<void> {
  const dialog = new Dialog(host, "Remove unused pictures");
  dialog.page("Searching the vault…", "Cancel");
  dialog.open();
  try {
    const listed = await findUnused(host.app, dialog.signal);
    if (listed.length === 0) dialog.page("There are no unused pictures.", "Close");
    else if (await confirmRemoval(dialog, listed)) await trash(host, dialog, listed);
  } catch (error) {
    dialog.page(`Stopped: ${messageOf(error)}`, "Close");
  }
}

function confirmRemoval(dialog: Dialog, files: TFile[]): Promise<boolean> {
  const text = `Nothing in the vault names ${counted(files.length, "picture")}. Removed files go where your "Deleted files" setting sends them.`;
  const paths = files.map(({ path }) => path);
  return dialog.confirm(text, paths, { text: "Remove", cls: "mod-warning" }, "Cancel");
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
