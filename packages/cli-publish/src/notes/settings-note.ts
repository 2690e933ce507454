// Keeps the copy of each config file current, for the devices that get only a vault's notes.

import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import {
  ConfigCopies,
  failure,
  fileProblem,
  OLD_CONFIG,
  SETTINGS_NOTE,
  VAULT_FOLDER,
  type ConfigFolder,
} from "@dotpair/core";
import { readIfThere, statOf, writeAtomically } from "@dotpair/core/node";
import { applyEdits } from "@dotpair/core/text";
import type { Report } from "../report/report.ts";
import { rewriteFile } from "./rewrite.ts";
import type { NoteFile } from "./selection.ts";

const copies = new ConfigCopies();
const REPLACED = {
  path: SETTINGS_NOTE,
  line: 1,
  column: 1,
  rule: "copy-replaced",
  message: "its copy is replaced by this device's newer config file, for all your devices",
};

/** Gives the settings notes that it changed, or in a dry run would change. */
export async function copyConfigs(
  notes: NoteFile[],
  report: Report,
  dryRun = false,
  isCheck = false,
): Promise<string[]> {
  const changed: string[] = [];
  for (const { folder, home, fileConfig, settings } of new Set(notes.map(({ root }) => root))) {
    if (!fileConfig || !settings.vault) continue;
    const file = join(home, SETTINGS_NOTE);
    try {
      const outcome = await copies.update(configFolder(home, folder, dryRun), fileConfig);
      if (outcome === "replaced" && !isCheck) report.tell(home, [REPLACED]);
      if (outcome && outcome !== "old") changed.push(file);
      else if (outcome && isCheck) report.problem(fileProblem(file, failure("stale", OLD_CONFIG)));
      else if (outcome) report.warning(file, "stale", OLD_CONFIG);
    } catch (error) {
      report.failure(file, error, "write");
    }
  }
  return changed;
}

/** Without this, the copy would take the place of a config file that was deleted. */
export async function forgetConfig(configFile: string, report: Report): Promise<void> {
  const home = dirname(configFile);
  const file = join(home, SETTINGS_NOTE);
  try {
    if (await copies.update(configFolder(home, home, false), undefined)) report.changed.add(file);
  } catch (error) {
    report.failure(file, error, "write");
  }
}

function configFolder(path: string, vault: string, dryRun: boolean): ConfigFolder {
  const file = join(path, SETTINGS_NOTE);
  return {
    path,
    savedAt(name) {
      const stats = statOf(join(path, name));
      // A checkout makes both files at the same time. That is no change, so the note wins the tie.
      const isOnlyMade = stats && name !== SETTINGS_NOTE && stats.mtimeMs <= stats.birthtimeMs;
      return stats && stats.mtimeMs - Number(isOnlyMade);
    },
    readVaultFile: (name) => readIfThere(join(vault, VAULT_FOLDER, name)),
    async editNote(editsFor) {
      if (existsSync(file)) {
        await rewriteFile(file, dryRun, ({ text }) => Promise.resolve({ edits: editsFor(text) }));
        return;
      }
      const text = applyEdits("", editsFor(""));
      if (text && !dryRun) await writeAtomically(file, Buffer.from(text));
    },
  };
}
