import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Folders, SettingsFile } from "../options/roots.ts";
import { VAULT_FOLDER } from "../options/vault.ts";
import { findUp, pathFrom, readIfThere, shownPath, statOf } from "./files.ts";

export const VAULT_SETTINGS = join(VAULT_FOLDER, "app.json");

export function isVault(folder: string): boolean {
  return statOf(join(folder, VAULT_FOLDER))?.isDirectory() ?? false;
}

export function findWorkTree(folder: string): string | undefined {
  return findUp(folder, (candidate) => existsSync(join(candidate, ".git")));
}

function settingsFile(file: string): SettingsFile {
  return { shownPath: shownPath(file), read: () => readIfThere(file) };
}

/** The real folders, by their absolute paths. */
export const DISK: Folders = {
  parentOf: dirname,
  pathFrom,
  fileIn(folder, name) {
    const file = join(folder, name);
    return existsSync(file) ? settingsFile(file) : undefined;
  },
  vaultIn: (folder) => (isVault(folder) ? settingsFile(join(folder, VAULT_SETTINGS)) : undefined),
  workTreeOf: findWorkTree,
};
