import { existsSync } from "node:fs";
import { join } from "node:path";
import {
  copyEdits,
  CORE_PLUGINS_FILE,
  hasSyncOn,
  SETTINGS_NOTE,
  VAULT_FOLDER,
  type NotesRoot,
} from "@dotpair/core";
import { readIfThere, writeAtomically } from "@dotpair/core/node";
import { applyEdits } from "@dotpair/core/text";
import type { Report } from "../report/report.ts";
import { rewriteFile } from "./rewrite.ts";
import type { NoteFile } from "./selection.ts";

/** Keeps the copy of each config file current, for the devices that get only a vault's notes. */
export async function copyConfigs(notes: NoteFile[], report: Report): Promise<void> {
  for (const root of new Set(notes.map((note) => note.root))) {
    const file = join(root.home, SETTINGS_NOTE);
    try {
      if (await copyConfig(root, file)) report.changed.add(file);
    } catch (error) {
      report.failure(file, error, "write");
    }
  }
}

async function copyConfig(
  { folder, fileConfig, settings }: NotesRoot,
  file: string,
): Promise<boolean> {
  if (!fileConfig || !settings.vault) return false;
  if (existsSync(file)) {
    const plan = await rewriteFile(file, false, ({ text }) =>
      Promise.resolve({ edits: copyEdits(text, fileConfig) }),
    );
    return plan?.rewritten !== undefined;
  }
  // Other ways to sync carry the config file itself, so those vaults need no extra note.
  if (!hasSyncOn(readIfThere(join(folder, VAULT_FOLDER, CORE_PLUGINS_FILE)))) return false;
  const text = applyEdits("", copyEdits("", fileConfig));
  return text !== "" && writeAtomically(file, Buffer.from(text));
}
