import type { Note } from "@dotpair/core";
import {
  CONFIG_FILES,
  Roots,
  VAULT_FOLDER,
  whyIgnored,
  type NotesRoot,
  type SettingsFile,
} from "@dotpair/core/options";
import { cached, dirname, join, relative } from "@dotpair/core/text";
import type { Vault } from "obsidian";
import { VaultStore } from "./store.ts";

/** A note as the core sees it. `path` is relative to its root, which is a vault. */
export interface VaultNote extends Note {
  store: VaultStore;
  /** Names the setting that leaves the note alone, if one does. */
  ignored: string | undefined;
  fault: NotesRoot["fault"];
}

/** Finds the roots in a vault. Each file is read once, so make a new instance to see changes. */
export class VaultRoots {
  private readonly loading = new Map<string, Promise<void>>();
  private readonly files = new Map<string, SettingsFile>();
  private readonly stores = new Map<string, VaultStore>();
  private readonly roots: Roots;

  /** Diagrams on screen go on when the settings note is damaged. Nothing is saved with such settings. */
  constructor(
    private readonly vault: Vault,
    purpose: "save" | "show" = "save",
  ) {
    const folders: ConstructorParameters<typeof Roots>[0] = {
      parentOf: dirname,
      pathFrom: relative,
      fileIn: (folder, name) => this.files.get(join(folder, name)),
      vaultIn: (folder) => this.files.get(join(folder, VAULT_FOLDER)),
    };
    this.roots = new Roots(folders, {}, purpose === "show");
  }

  /** Rejects with a `ConfigError` if the settings at or above the folder are wrong. */
  async rootOf(folder: string): Promise<NotesRoot> {
    // Obsidian reads files only asynchronously, so they are loaded before the core asks for them.
    const folders = ["", ...foldersDownTo(folder)];
    await Promise.all(folders.map((one) => cached(this.loading, one, () => this.load(one))));
    return this.roots.within(this.roots.open(""), folder);
  }

  async noteAt(file: string): Promise<VaultNote> {
    const { folder, settings, fault } = await this.rootOf(dirname(file));
    const path = relative(folder, file);
    const top = this.roots.open("");
    const above = foldersDownTo(dirname(file)).find((one) => this.roots.ignoresFolder(top, one));
    const ignored = whyIgnored(path, settings) ?? (above && `its folder "${above}" is excluded`);
    const store = cached(this.stores, folder, () => new VaultStore(this.vault, folder));
    return { path, settings, store, ignored, fault };
  }

  private async load(folder: string): Promise<void> {
    const has = (name: string): Promise<boolean> => this.vault.adapter.exists(join(folder, name));
    const read = async (name: string, path = join(folder, name)): Promise<void> => {
      const bytes = await new VaultStore(this.vault, "").read(path);
      this.files.set(join(folder, name), { shownPath: path, read: () => bytes });
    };
    for (const name of CONFIG_FILES) if (await has(name)) await read(name);
    // Prefer the default settings folder to this device's own, since the CLI reads the default.
    if (await has(VAULT_FOLDER)) await read(VAULT_FOLDER, join(folder, VAULT_FOLDER, "app.json"));
    else if (folder === "") await read(VAULT_FOLDER, join(this.vault.configDir, "app.json"));
  }
}

function foldersDownTo(folder: string): string[] {
  return folder === "" ? [] : [...foldersDownTo(dirname(folder)), folder];
}
