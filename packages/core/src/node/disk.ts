import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Folders, Roots, SettingsFile } from "../options/roots.ts";
import { VAULT_FOLDER } from "../options/vault.ts";
import { findUp, isFolder, isInside, pathFrom, readIfThere, shownPath } from "./files.ts";

export const VAULT_SETTINGS = join(VAULT_FOLDER, "app.json");

export function isVault(folder: string): boolean {
  return isFolder(join(folder, VAULT_FOLDER));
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

/** The root of a file that no PATH argument leads to. If nothing marks one, it is `project`. */
export function homeOf(file: string, roots: Roots, project = process.cwd()): string {
  const folder = dirname(file);
  return roots.find(folder, isInside(project, file) ? project : folder);
}
