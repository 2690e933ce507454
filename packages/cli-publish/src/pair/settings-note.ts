// Keeps the copy of each config file current, for the devices that get only a vault's notes.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { readIfThere, statOf, writeAtomically } from "@dotpair/core/node";
import {
  ConfigCopies,
  OLD_CONFIG,
  SETTINGS_NOTE,
  VAULT_FOLDER,
  type Config,
  type ConfigFolder,
} from "@dotpair/core/options";
import { applyEdits } from "@dotpair/core/text";
import type { Report } from "../report/report.ts";
import type { NoteFile } from "../select/selection.ts";
import { rewriteFile } from "../write/rewrite.ts";

const copies = new ConfigCopies();
const REPLACED = "its copy is replaced by this device's newer config file, for all your devices";
const OUT_OF_DATE = "its copy of the config file is out of date";

export async function copyConfigs(notes: NoteFile[], report: Report): Promise<void> {
  for (const { folder, home, fileConfig, settings } of new Set(notes.map(({ root }) => root)))
    if (fileConfig && settings.vault) await updateCopy(home, folder, report, fileConfig);
}

/** With no `config`, the copy goes. It would take the place of a config file that was deleted. */
export async function updateCopy(
  home: string,
  vault: string,
  report: Report,
  config?: Config,
): Promise<void> {
  const file = join(home, SETTINGS_NOTE);
  const isCheck = report.kind === "check";
  try {
    const outcome = await copies.update(configFolder(home, vault, report.flags.dryRun), config);
    // A vault that has no settings note yet is not wrong, so `check` passes it.
    if (!outcome || (isCheck && !existsSync(file))) return;
    const isOld = outcome === "old";
    if (!isOld) report.changed.add(file);
    if (isCheck) report.error(file, "stale", isOld ? OLD_CONFIG : OUT_OF_DATE);
    else if (isOld) report.warning(file, "stale", OLD_CONFIG);
    else if (outcome === "replaced" && config) {
      const place = { path: SETTINGS_NOTE, line: 1, column: 1 };
      report.tell(home, [{ ...place, rule: "copy-replaced", message: REPLACED }]);
    }
  } catch (error) {
    report.failure(file, error, "write");
  }
}

function configFolder(path: string, vault: string, dryRun = false): ConfigFolder {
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
