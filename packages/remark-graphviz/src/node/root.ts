import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { cached } from "../cached.ts";
import { checkConfig, ConfigError, parseJson } from "../options/check.ts";
import type { Config } from "../options/options.ts";
import { CONFIG_FILE, resolveSettings, type Settings } from "../options/settings.ts";
import { readVault, VAULT_FOLDER } from "../options/vault.ts";
import { messageOf } from "../problem.ts";
import { readIfThere, shownPath, statOf } from "./files.ts";
import { FileStore } from "./store.ts";

export const VAULT_SETTINGS = join(VAULT_FOLDER, "app.json");

export interface Root {
  folder: string;
  /** What its config file holds. */
  config: Config;
  settings: Settings;
  store: FileStore;
}

export function isVault(folder: string): boolean {
  return statOf(join(folder, VAULT_FOLDER))?.isDirectory() ?? false;
}

export function isMarkedRoot(folder: string): boolean {
  return existsSync(join(folder, CONFIG_FILE)) || isVault(folder);
}

/** The nearest folder, at or above one, that passes a test. */
export function findUp(folder: string, test: (folder: string) => boolean): string | undefined {
  for (; !test(folder); folder = dirname(folder)) if (dirname(folder) === folder) return undefined;
  return folder;
}

export function findWorkTree(folder: string): string | undefined {
  return findUp(folder, (candidate) => existsSync(join(candidate, ".git")));
}

/** The root of the notes in an absolute folder: by its config or vault, else by git. */
export function findRoot(folder: string, fallback = folder): string {
  return findUp(folder, isMarkedRoot) ?? findWorkTree(folder) ?? fallback;
}

/** A host asks for each note, and checking settings takes longer than reading them. */
const opened = new WeakMap<Config, Map<string, { files: string; root: Root }>>();

/** Reads a root's settings as they are now. `overrides` are checked flags or plugin options. */
export function openRoot(folder: string, overrides: Config): Root {
  const [configFile, vaultFile] = [join(folder, CONFIG_FILE), join(folder, VAULT_SETTINGS)];
  const configBytes = readSettings(configFile);
  const vaultBytes = isVault(folder) ? readSettings(vaultFile) : undefined;
  const files = JSON.stringify([configBytes, vaultBytes].map((bytes) => bytes?.toString("latin1")));
  const roots = cached(opened, overrides, () => new Map<string, { files: string; root: Root }>());
  const known = roots.get(folder);
  if (known?.files === files) return known.root;

  const config = checkSettings(configBytes, configFile, checkConfig);
  const vault = vaultBytes && checkSettings(vaultBytes, vaultFile, readVault);
  const settings = resolveSettings([config, overrides], vault);
  const root = { folder, config, settings, store: new FileStore(folder) };
  roots.set(folder, { files, root });
  return root;
}

/** A missing file says what an empty one does. */
function readSettings(file: string): Buffer {
  try {
    return readIfThere(file) ?? Buffer.alloc(0);
  } catch (error) {
    throw new ConfigError(`${shownPath(file)}: cannot be read: ${messageOf(error)}`);
  }
}

function checkSettings<Result>(
  bytes: Buffer,
  file: string,
  check: (json: unknown, origin: string) => Result,
): Result {
  return check(parseJson(bytes, shownPath(file)), shownPath(file));
}
