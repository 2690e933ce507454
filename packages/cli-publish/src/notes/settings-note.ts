// Keeps the copy of each config file current, for the devices that get only a vault's notes.

import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import {
  copyEdits,
  CORE_PLUGINS_FILE,
  hasSyncOn,
  SETTINGS_NOTE,
  VAULT_FOLDER,
  type Config,
  type NotesRoot,
} from "@dotpair/core";
import { readIfThere, writeAtomically } from "@dotpair/core/node";
import { applyEdits } from "@dotpair/core/text";
import type { Report } from "../report/report.ts";
import { rewriteFile } from "./rewrite.ts";
import type { NoteFile } from "./selection.ts";

/** Gives the settings notes that it changed, or in a dry run would change. */
export async function copyConfigs(
  notes: NoteFile[],
  report: Report,
  dryRun = false,
): Promise<string[]> {
  const changed: string[] = [];
  for (const root of new Set(notes.map((note) => note.root))) {
    const file = join(root.home, SETTINGS_NOTE);
    try {
      if (await copyConfig(root, file, dryRun)) changed.push(file);
    } catch (error) {
      report.failure(file, error, "write");
    }
  }
  return changed;
}

/** Without this, the copy would take the place of a config file that was deleted. */
export async function forgetConfig(configFile: string, report: Report): Promise<void> {
  const file = join(dirname(configFile), SETTINGS_NOTE);
  try {
    if (existsSync(file) && (await updateCopy(file, {}, false))) report.changed.add(file);
  } catch (error) {
    report.failure(file, error, "write");
  }
}

async function copyConfig(
  { folder, fileConfig, settings }: NotesRoot,
  file: string,
  dryRun: boolean,
): Promise<boolean> {
  if (!fileConfig || !settings.vault) return false;
  if (existsSync(file)) return updateCopy(file, fileConfig, dryRun);
  // Other ways to sync carry the config file itself, so those vaults need no extra note.
  if (!hasSyncOn(readIfThere(join(folder, VAULT_FOLDER, CORE_PLUGINS_FILE)))) return false;
  const text = applyEdits("", copyEdits("", fileConfig));
  return text !== "" && (dryRun || writeAtomically(file, Buffer.from(text)));
}

async function updateCopy(file: string, config: Config, dryRun: boolean): Promise<boolean> {
  const plan = await rewriteFile(file, dryRun, ({ text }) =>
    Promise.resolve({ edits: copyEdits(text, config) }),
  );
  return plan?.rewritten !== undefined;
}
