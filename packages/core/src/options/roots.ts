// Finds the root that a note belongs to, and its settings. Hosts supply only the file access.

import { parse } from "jsonc-parser";
import { orUndefined } from "../model/calls.ts";
import { cached } from "../model/collections.ts";
import { ConfigError, messageOf } from "../model/problem.ts";
import { decode } from "../text/encoding.ts";
import { join } from "../text/path.ts";
import { checkConfig, checkJson } from "./check.ts";
import { isIgnored } from "./ignore.ts";
import type { Config } from "./options.ts";
import { jsonInNote, SETTINGS_NOTE, type SettingsBlock } from "./settings-note.ts";
import { CONFIG_FILE, isBesideNote, resolveSettings, type Settings } from "./settings.ts";
import { readVault } from "./vault.ts";

/** Either of these files gives a folder its own settings. */
export const CONFIG_FILES = [CONFIG_FILE, SETTINGS_NOTE];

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
  /** The file of this name in a folder, if there is one. */
  fileIn(folder: string, name: string): SettingsFile | undefined;
  /** The folder's Obsidian settings, if it is a vault. */
  vaultIn(folder: string): SettingsFile | undefined;
  /** The top of the git work tree that holds a folder. */
  workTreeOf?(folder: string): string | undefined;
}

/** A folder whose notes share their settings. */
export interface NotesRoot {
  /** Paths start here. Inside a vault it is always the vault, even if `home` is further down. */
  folder: string;
  /** The folder that has the config. */
  home: string;
  /** The options in its config file, if it has one. */
  fileConfig: Config | undefined;
  /** The options of that file or its copy, and then those of the settings note. */
  configs: Config[];
  settings: Settings;
  /** The mistake in the settings note that was passed over. */
  fault?: ConfigError;
}

/** Finds and opens roots. It reads each file once, so make a new one to see changes. */
export class Roots {
  private readonly nearestRoots = new Map<string, string | undefined>();
  private readonly opened = new Map<string, NotesRoot>();

  /**
   * `overrides` are checked flags or plugin options. They win over every config file. Sync's merge
   * can damage a settings note, so a host that only shows diagrams may skip its wrong options.
   */
  constructor(
    private readonly folders: Folders,
    private readonly overrides: Config = {},
    private readonly skipsWrongOptions = false,
  ) {}

  /** The nearest folder with a config or a vault, or else the git work tree, or else `fallback`. */
  find(folder: string, fallback = folder): string {
    return this.nearestRoot(folder) ?? this.folders.workTreeOf?.(folder) ?? fallback;
  }

  /** The `folder` of the root that holds a folder. It reads no config, so it works with a broken one. */
  topOf(folder: string): string {
    return this.vaultAround(folder) ?? this.find(folder);
  }

  /** The root of a folder inside `outer`. A config or a vault on the way starts a new root. */
  within(outer: NotesRoot, folder: string): NotesRoot {
    return this.open(this.nearestRoot(folder) ?? outer.home);
  }

  /** Whether a whole folder inside `outer` is ignored by the settings of its parent folder. */
  ignoresFolder(outer: NotesRoot, folder: string): boolean {
    const root = this.within(outer, this.folders.parentOf(folder));
    return isIgnored(`${this.folders.pathFrom(root.folder, folder)}/`, root.settings);
  }

  /** Reads the settings of a root. Throws a `ConfigError` if they are wrong. */
  open(home: string): NotesRoot {
    return cached(this.opened, home, () => {
      const note = this.folders.fileIn(home, SETTINGS_NOTE);
      const file = this.folders.fileIn(home, CONFIG_FILE);
      const sources = [file ?? blockOf(note, "copy"), blockOf(note, "options")];
      try {
        return this.read(home, sources, !!file);
      } catch (fault) {
        if (!this.skipsWrongOptions || !(fault instanceof ConfigError)) throw fault;
        if (fault.origin !== note?.shownPath) throw fault;
        const first = file ?? rightOptions(sources[0], {});
        const second = rightOptions(sources[1], readSettings(first, checkConfig) ?? {});
        return { ...this.read(home, [first, second], !!file), fault };
      }
    });
  }

  private read(home: string, sources: (SettingsFile | undefined)[], hasFile: boolean): NotesRoot {
    const folder = this.vaultAround(home) ?? home;
    const vault = readSettings(this.folders.vaultIn(folder), readVault);
    const configs = sources.map((source) => readSettings(source, checkConfig) ?? {});
    const base = folder === home ? "" : this.folders.pathFrom(folder, home);
    const layers = [...configs, this.overrides].map((layer) => placedIn(base, layer));
    const resolve = (): Settings => ({ ...resolveSettings(layers, vault), folder, base });
    // An unknown theme is the mistake of the file that names it, so it gets that file's line.
    const naming = sources[layers.findLastIndex(({ theme }) => theme !== undefined)];
    const settings = readSettings(naming, resolve) ?? resolve();
    return { folder, home, fileConfig: hasFile ? configs[0] : undefined, configs, settings };
  }

  private vaultAround(folder: string): string | undefined {
    if (this.folders.vaultIn(folder)) return folder;
    const parent = this.folders.parentOf(folder);
    return parent === folder ? undefined : this.vaultAround(parent);
  }

  private nearestRoot(folder: string): string | undefined {
    return cached(this.nearestRoots, folder, () => {
      const hasConfig = CONFIG_FILES.some((name) => this.folders.fileIn(folder, name));
      if (hasConfig || this.folders.vaultIn(folder)) return folder;
      const parent = this.folders.parentOf(folder);
      return parent === folder ? undefined : this.nearestRoot(parent);
    });
  }
}

/** A config in a sub-folder of a vault names its folder for pictures from that sub-folder. */
function placedIn(base: string, config: Config): Config {
  const { attachments = "." } = config;
  if (base === "" || isBesideNote(attachments)) return config;
  return { ...config, attachments: join(base, attachments) };
}

function blockOf(note: SettingsFile | undefined, block: SettingsBlock): SettingsFile | undefined {
  const read = (): Uint8Array =>
    new TextEncoder().encode(jsonInNote(decode(note?.read() ?? new Uint8Array()).text, block));
  return note && { ...note, read };
}

/** A block with only the options that can be read and are valid on top of `below`. */
function rightOptions(block: SettingsFile | undefined, below: Config): SettingsFile {
  const all = { ...orUndefined(() => parse(new TextDecoder().decode(block?.read())) as Config) };
  const themes = orUndefined(() => checkConfig({ themes: all.themes }, "")) ?? {};
  const right = Object.entries(all).filter(([key, value]) =>
    orUndefined(() => resolveSettings([below, themes, checkConfig({ [key]: value }, "")])),
  );
  const json = JSON.stringify(Object.fromEntries(right));
  return { shownPath: SETTINGS_NOTE, read: () => new TextEncoder().encode(json) };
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
