// Finds the root that a note belongs to, and its settings. Hosts supply only the file access.

import { cached } from "../model/collections.ts";
import { ConfigError, messageOf } from "../model/problem.ts";
import { checkConfig } from "./check.ts";
import { isIgnored } from "./ignore.ts";
import { checkJson } from "./json.ts";
import type { Config } from "./options.ts";
import { resolveSettings, type Settings } from "./settings.ts";
import { readVault } from "./vault.ts";

/** A settings file. `read` returns undefined if the file is missing. */
export interface SettingsFile {
  /** The path to show in an error. */
  shownPath: string;
  read(): Uint8Array | undefined;
}

/** A host's folders. Paths are in the host's own form. */
export interface Folders {
  /** The top folder is its own parent. */
  parentOf(path: string): string;
  /** The path from a folder to something inside it, with forward slashes. */
  pathFrom(folder: string, path: string): string;
  /** The folder's config file, if it has one. */
  configIn(folder: string): SettingsFile | undefined;
  /** The folder's Obsidian settings, if it is a vault. */
  vaultIn(folder: string): SettingsFile | undefined;
  /** The top of the git work tree that holds a folder. */
  workTreeOf?(folder: string): string | undefined;
}

/** A folder whose notes share their settings. */
export interface NotesRoot {
  folder: string;
  /** The options in the folder's config file. */
  config: Config;
  settings: Settings;
}

/** Finds and opens roots. It reads each file once, so make a new one to see changes. */
export class Roots {
  private readonly nearestRoots = new Map<string, string | undefined>();
  private readonly opened = new Map<string, NotesRoot>();

  /** `overrides` are checked flags or plugin options. They win over every config file. */
  constructor(
    private readonly folders: Folders,
    private readonly overrides: Config = {},
  ) {}

  /** The nearest folder with a config or a vault, or else the git work tree, or else `fallback`. */
  find(folder: string, fallback = folder): string {
    return this.nearestRoot(folder) ?? this.folders.workTreeOf?.(folder) ?? fallback;
  }

  /** The root of a folder inside `outer`. A config or a vault on the way starts a new root. */
  within(outer: NotesRoot, folder: string): NotesRoot {
    return this.open(this.nearestRoot(folder) ?? outer.folder);
  }

  /** Whether a whole folder inside `outer` is ignored by the settings of its parent folder. */
  ignoresFolder(outer: NotesRoot, folder: string): boolean {
    const root = this.within(outer, this.folders.parentOf(folder));
    return isIgnored(`${this.folders.pathFrom(root.folder, folder)}/`, root.settings);
  }

  /** Reads the settings of a root. Throws a `ConfigError` if they are wrong. */
  open(folder: string): NotesRoot {
    return cached(this.opened, folder, () => {
      const vault = readSettings(this.folders.vaultIn(folder), readVault);
      const rootWith = (config: Config): NotesRoot => ({
        folder,
        config,
        settings: { ...resolveSettings([config, this.overrides], vault), folder },
      });
      const file = this.folders.configIn(folder);
      // An unknown theme is the config file's mistake, unless a flag or a plugin option names it.
      if (this.overrides.theme !== undefined)
        return rootWith(readSettings(file, checkConfig) ?? {});
      return (
        readSettings(file, (json, origin) => rootWith(checkConfig(json, origin))) ?? rootWith({})
      );
    });
  }

  private nearestRoot(folder: string): string | undefined {
    return cached(this.nearestRoots, folder, () => {
      if (this.folders.configIn(folder) ?? this.folders.vaultIn(folder)) return folder;
      const parent = this.folders.parentOf(folder);
      return parent === folder ? undefined : this.nearestRoot(parent);
    });
  }
}

function readSettings<Result>(
  file: SettingsFile | undefined,
  check: (json: unknown, origin: string) => Result,
): Result | undefined {
  if (!file) return undefined;
  let bytes;
  try {
    bytes = file.read();
  } catch (error) {
    throw new ConfigError(`cannot be read: ${messageOf(error)}`, file.shownPath);
  }
  return checkJson(bytes ?? new Uint8Array(), file.shownPath, check);
}
