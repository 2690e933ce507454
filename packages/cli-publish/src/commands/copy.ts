// The commands that write paired copies of notes: `render --out` and `publish obsidian`.

import { join as joinFile, resolve } from "node:path";
import { DISK, isVault, statOf } from "@dotpair/core/node";
import {
  resolveSettings,
  Roots,
  VAULT_FOLDER,
  type NotesRoot,
  type Settings,
} from "@dotpair/core/options";
import { join, leavesRoot } from "@dotpair/core/text";
import { copyNotes } from "../copy/copy.ts";
import { selectSource } from "../copy/sources.ts";
import { configOf, UsageError, type ExitStatus, type Flags } from "../flags.ts";
import { select, type Selection } from "../select/selection.ts";
import { onceOrWatching } from "../watch/repeat.ts";

export function renderOut(paths: string[], out: string, flags: Flags): Promise<ExitStatus> {
  if (statOf(out)?.isDirectory() === false) throw new UsageError(`--out ${out} is not a folder`);
  const overrides = configOf(flags);
  // In the copy, a folder for pictures is named from `out`, wherever its config is.
  const settingsFor = ({ configs, settings }: NotesRoot): Settings => {
    const { attachments } = resolveSettings([...configs, overrides], settings.vault);
    return { ...settings, attachments };
  };
  const target = { root: out, folder: "", settingsFor };
  const selectAll = (): Selection[] => select(paths, overrides, out);
  return onceOrWatching(flags, out, selectAll, (all) => copyNotes(all, target, flags));
}

export function publishObsidian(
  source: string,
  flags: Flags & { vault: string; folder?: string },
): Promise<ExitStatus> {
  const vault = resolve(flags.vault);
  if (!isVault(vault))
    throw new UsageError(`${flags.vault} is not a vault: it has no ${VAULT_FOLDER} folder`);
  const folder = join(flags.folder?.replaceAll("\\", "/") ?? "");
  if (leavesRoot(folder) || /(?:^|\/)\./.test(folder)) {
    throw new UsageError(
      "--folder must be inside the vault, and not a dot-folder, which Obsidian hides",
    );
  }
  const output = joinFile(vault, folder);
  const overrides = configOf(flags);
  // The vault's themes count too, so the theme is looked up only once both configs are read.
  const selectAll = (): Selection[] =>
    selectSource(source, { ...overrides, theme: "none" }, output);

  return onceOrWatching(flags, output, selectAll, (selections) => {
    const roots = new Roots(DISK);
    const home = roots.topOf(output) === vault ? roots.find(output) : vault;
    const { configs, settings } = roots.open(home);
    // The vault's options win, so that pairing again inside the vault changes nothing.
    const settingsFor = (from: NotesRoot): Settings => {
      const placing = { attachments: settings.attachments, links: settings.links };
      const layers = [...from.configs, ...configs, placing, overrides];
      return { ...resolveSettings(layers, settings.vault), base: from.settings.base };
    };
    return copyNotes(selections, { root: vault, folder, restyle: true, settingsFor }, flags);
  });
}
