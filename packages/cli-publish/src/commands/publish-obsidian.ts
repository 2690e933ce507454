import { join as joinFile, resolve } from "node:path";
import { resolveSettings, Roots, VAULT_FOLDER } from "@dotpair/core";
import { DISK, isVault } from "@dotpair/core/node";
import { join, leavesRoot } from "@dotpair/core/text";
import { copyNotes, type CopyTarget } from "../copy/copy.ts";
import { selectSource, sourcesOf } from "../copy/sources.ts";
import { configOf, type Flags } from "../flags.ts";
import { Report } from "../report/report.ts";
import { UsageError, type ExitStatus } from "../usage.ts";
import { onceOrWatching } from "../watch/repeat.ts";

export function publishObsidian(
  source: string,
  flags: Flags & { vault: string; folder?: string },
): Promise<ExitStatus> {
  const vault = resolve(flags.vault);
  if (!isVault(vault)) {
    throw new UsageError(`${flags.vault} is not a vault: it has no ${VAULT_FOLDER} folder`);
  }
  const folder = join(flags.folder?.replaceAll("\\", "/") ?? "");
  if (leavesRoot(folder) || /(?:^|\/)\./.test(folder)) {
    throw new UsageError(
      "--folder must be inside the vault, and not a dot-folder, which Obsidian hides",
    );
  }
  const output = joinFile(vault, folder);
  const overrides = configOf(flags);
  // The vault's themes count too, so the theme is looked up only once both configs are read.
  const forSource = { ...overrides, theme: "none" };

  return onceOrWatching(
    flags,
    () => [selectSource(source, forSource, output)],
    output,
    async (selections) => {
      const report = new Report(flags);
      const roots = new Roots(DISK);
      const { configs, settings } = roots.open(
        roots.topOf(output) === vault ? roots.find(output) : vault,
      );
      const target: CopyTarget = {
        root: vault,
        folder,
        restyle: true,
        // The vault's options win, so that pairing again inside the vault changes nothing.
        settingsFor: (from) => {
          const placing = { attachments: settings.attachments, links: settings.links };
          const layers = [...from.configs, ...configs, placing, overrides];
          return { ...resolveSettings(layers, settings.vault), base: from.settings.base };
        },
      };
      const sources = sourcesOf(selections, report);
      await copyNotes(sources, selections[0]?.base ?? "", target, flags, report);
      return report;
    },
  );
}
