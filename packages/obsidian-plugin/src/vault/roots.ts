import { cached } from "@core/cached.ts";
import type { NoteContext } from "@core/diagram/read.ts";
import { checkConfig, parseJson } from "@core/options/check.ts";
import { isIgnored } from "@core/options/ignore.ts";
import { CONFIG_FILE, resolveSettings, type Settings } from "@core/options/settings.ts";
import { readVault, VAULT_FOLDER } from "@core/options/vault.ts";
import { dirname, join, relative } from "@core/text/path.ts";
import type { Vault } from "obsidian";
import { VaultStore } from "./store.ts";

interface Root {
  folder: string;
  settings: Settings;
  store: VaultStore;
}

/** What holds for the notes right in one folder. */
interface Place {
  root: Root;
  ignored: boolean;
}

/** A note as the core sees it: its `path` is from its root, which may be below the vault's top. */
export interface VaultNote extends NoteContext {
  store: VaultStore;
  /** Its config, or the vault's excluded files, say to leave it alone. */
  ignored: boolean;
}

/** The roots in a vault, each read once. As for the command, a config or vault below starts its own. */
export class VaultRoots {
  private readonly places = new Map<string, Promise<Place>>();

  constructor(private readonly vault: Vault) {}

  /** Rejects with a `ConfigError` if the settings above the note are wrong. */
  async noteAt(file: string): Promise<VaultNote> {
    const { root, ignored } = await this.placeOf(dirname(file));
    const { settings, store } = root;
    const path = relative(root.folder, file);
    return { path, settings, store, ignored: ignored || isIgnored(path, settings) };
  }

  private placeOf(folder: string): Promise<Place> {
    return cached(this.places, folder, () => this.readPlace(folder));
  }

  private async readPlace(folder: string): Promise<Place> {
    if (folder === "") return { root: await this.open(""), ignored: false };
    const outer = await this.placeOf(dirname(folder));
    const path = `${relative(outer.root.folder, folder)}/`;
    const ignored = outer.ignored || isIgnored(path, outer.root.settings);
    const marked = (await this.has(folder, CONFIG_FILE)) || (await this.has(folder, VAULT_FOLDER));
    return { root: marked ? await this.open(folder) : outer.root, ignored };
  }

  private async open(folder: string): Promise<Root> {
    const store = new VaultStore(this.vault, folder);
    const read = async <Result>(
      path: string,
      check: (json: unknown, origin: string) => Result,
    ): Promise<Result> => {
      const bytes = await store.read(path);
      const origin = store.locate(path);
      return check(bytes ? parseJson(bytes, origin) : {}, origin);
    };
    const config = await read(CONFIG_FILE, checkConfig);
    const vaultFolder = await this.vaultFolderIn(folder);
    const vault = vaultFolder ? await read(join(vaultFolder, "app.json"), readVault) : undefined;
    return { folder, store, settings: resolveSettings([config], vault) };
  }

  /** The usual folder wins over this device's own, since it is the one that the command reads. */
  private async vaultFolderIn(folder: string): Promise<string | undefined> {
    if (await this.has(folder, VAULT_FOLDER)) return VAULT_FOLDER;
    return folder === "" ? this.vault.configDir : undefined;
  }

  private has(folder: string, name: string): Promise<boolean> {
    return this.vault.adapter.exists(join(folder, name));
  }
}
