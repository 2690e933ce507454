import {
  CONFIG_FILE,
  isIgnored,
  Roots,
  VAULT_FOLDER,
  type Note,
  type SettingsFile,
} from "@dotpair/core";
import { cached, dirname, join, relative } from "@dotpair/core/text";
import type { Vault } from "obsidian";
import { VaultStore } from "./store.ts";

/** A note as the core sees it. `path` is relative to its root, which may be a subfolder. */
export interface VaultNote extends Note {
  store: VaultStore;
  /** Whether the config or the vault's "Excluded files" setting excludes the note. */
  ignored: boolean;
}

/** Finds the roots in a vault. Each file is read once, so make a new instance to see changes. */
export class VaultRoots {
  private readonly loading = new Map<string, Promise<void>>();
  private readonly configs = new Map<string, SettingsFile>();
  private readonly vaults = new Map<string, SettingsFile>();
  private readonly stores = new Map<string, VaultStore>();
  private readonly roots = new Roots({
    parentOf: dirname,
    pathFrom: relative,
    configIn: (folder) => this.configs.get(folder),
    vaultIn: (folder) => this.vaults.get(folder),
  });

  constructor(private readonly vault: Vault) {}

  /** Rejects with a `ConfigError` if the settings above the note are wrong. */
  async noteAt(file: string): Promise<VaultNote> {
    const folders: string[] = [];
    for (let folder = dirname(file); folder !== ""; folder = dirname(folder)) folders.push(folder);
    // Obsidian reads files only asynchronously, so they are loaded before the core asks for them.
    await Promise.all(
      ["", ...folders].map((folder) => cached(this.loading, folder, () => this.load(folder))),
    );

    const top = this.roots.open("");
    const { folder, settings } = this.roots.within(top, dirname(file));
    const path = relative(folder, file);
    const ignored =
      isIgnored(path, settings) || folders.some((above) => this.roots.ignoresFolder(top, above));
    const store = cached(this.stores, folder, () => new VaultStore(this.vault, folder));
    return { path, settings, store, ignored };
  }

  private async load(folder: string): Promise<void> {
    const has = (name: string): Promise<boolean> => this.vault.adapter.exists(join(folder, name));
    if (await has(CONFIG_FILE))
      this.configs.set(folder, await this.read(join(folder, CONFIG_FILE)));
    // Prefer the default settings folder to this device's own, since the CLI reads the default.
    const hasDefault = await has(VAULT_FOLDER);
    if (!hasDefault && folder !== "") return;
    const settings = join(folder, hasDefault ? VAULT_FOLDER : this.vault.configDir, "app.json");
    this.vaults.set(folder, await this.read(settings));
  }

  private async read(path: string): Promise<SettingsFile> {
    const bytes = await new VaultStore(this.vault, "").read(path);
    return { shownPath: path, read: () => bytes };
  }
}
