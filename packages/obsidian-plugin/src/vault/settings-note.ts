// Writes the settings note, which carries a vault's options to all its devices.

import {
  CONFIG_FILE,
  ConfigCopies,
  OLD_CONFIG,
  optionEdits,
  SETTINGS_NOTE,
  type ConfigFolder,
} from "@dotpair/core/options";
import { applyEdits, basename, dirname, join, oneAtATime } from "@dotpair/core/text";
import { Notice, type TAbstractFile } from "obsidian";
import { warn, warnOnFailure } from "../feedback.ts";
import type { Host } from "../host.ts";
import { rewriteNote } from "./rewrite.ts";
import { VaultRoots } from "./roots.ts";
import { onFileChange, VaultStore } from "./store.ts";

const inTurn = oneAtATime();

function configFolder(host: Host, path: string): ConfigFolder {
  const { vault } = host.app;
  return {
    path,
    savedAt: async (name) => (await vault.adapter.stat(join(path, name)))?.mtime,
    readVaultFile: (name) => new VaultStore(vault, vault.configDir).read(name),
    async editNote(editsFor) {
      const file = vault.getFileByPath(join(path, SETTINGS_NOTE));
      const text = file ? "" : applyEdits("", editsFor(""));
      if (file) await rewriteNote(host, file, (note) => ({ edits: editsFor(note.text) }));
      else if (text) await vault.create(join(path, SETTINGS_NOTE), text);
    },
  };
}

export function setOption(host: Host, name: string, value: unknown): Promise<void> {
  return inTurn(() => configFolder(host, "").editNote((text) => optionEdits(text, name, value)));
}

/** Compares each config file with its copy, now and whenever either changes. */
export function keepConfigsCopied(host: Host): void {
  const { vault } = host.app;
  const copies = new ConfigCopies();
  const compare = async (folder: string): Promise<void> => {
    // Each diagram shows what is wrong with a config. The copy keeps its last good state.
    const root = await new VaultRoots(vault).rootOf(folder).catch(() => undefined);
    if (!root) return;
    const config = root.home === folder ? root.fileConfig : undefined;
    const outcome = await copies.update(configFolder(host, folder), config);
    const note = join(folder, SETTINGS_NOTE);
    if (outcome === "old") warn(`${note}: ${OLD_CONFIG}.`);
    if (outcome === "replaced") new Notice(`Updated the copy of ${CONFIG_FILE} in ${note}.`);
  };
  const onChange = ({ path }: TAbstractFile, oldPath = path): void => {
    for (const changed of new Set([path, oldPath])) {
      const name = basename(changed);
      if (name === CONFIG_FILE || (name === SETTINGS_NOTE && vault.getFileByPath(changed)))
        warnOnFailure(inTurn(() => compare(dirname(changed))));
    }
  };
  for (const file of vault.getFiles()) onChange(file);
  onFileChange(host, onChange);
}
