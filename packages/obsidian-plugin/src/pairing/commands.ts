import { isError, isNotePath } from "@dotpair/core";
import { counted } from "@dotpair/core/text";
import { Notice, type TFile } from "obsidian";
import type { Host } from "../host.ts";
import { placeOf } from "../live/problems.ts";
import { warn, warnOnFailure } from "../notice.ts";
import { VaultRoots } from "../vault/roots.ts";
import { pairFile, unpairFile, type NoteResult } from "./note.ts";
import { removeUnused } from "./prune.ts";
import { pairVault } from "./vault.ts";

export function addCommands(host: Host): void {
  const { vault, workspace } = host.app;

  // These commands use checkCallback, not editorCallback, so that they work in Reading view too.
  // Each run reads the settings again, because Obsidian sends no event when its settings change.
  const onNote =
    (
      run: (roots: VaultRoots, file: TFile) => Promise<NoteResult>,
      describe: (result: NoteResult) => string,
    ) =>
    (checking: boolean): boolean => {
      const file = workspace.getActiveFile();
      if (!file || !isNotePath(file.path)) return false;
      if (checking) return true;
      void run(new VaultRoots(vault), file).then((result) => {
        if (!host.lifetime.aborted) report(result, describe);
      });
      return true;
    };

  host.addCommand({
    id: "pair-note",
    name: "Pair this note",
    icon: "image-plus",
    checkCallback: onNote(
      (roots, file) => pairFile(host, roots, file, host.lifetime),
      describePairing,
    ),
  });
  host.addCommand({
    id: "unpair-note",
    name: "Unpair this note",
    icon: "image-minus",
    checkCallback: onNote((roots, file) => unpairFile(host, roots, file), describeUnpairing),
  });
  host.addCommand({
    id: "pair-vault",
    name: "Pair all notes in the vault",
    icon: "images",
    callback: () => {
      warnOnFailure(pairVault(host));
    },
  });
  host.addCommand({
    id: "remove-unused",
    name: "Remove unused pictures",
    icon: "trash-2",
    callback: () => {
      warnOnFailure(removeUnused(host));
    },
  });
}

function describePairing({ fences, changed }: NoteResult): string {
  if (fences === 0) return "This note has no diagram.";
  return changed ? "Paired this note." : "This note is up to date.";
}

function describeUnpairing({ fences }: NoteResult): string {
  if (fences === 0) return "This note has no paired diagram.";
  return `Took out ${counted(fences, "embed")}. Pictures stay until you remove unused pictures.`;
}

function report(result: NoteResult, describe: (result: NoteResult) => string): void {
  const [first, ...more] = result.problems.filter(isError);
  if (first) {
    const others = more.length > 0 ? ` (and ${counted(more.length, "more error")})` : "";
    const rest = result.changed ? " The other diagrams are paired." : "";
    warn(`error${placeOf(first)}: ${first.message}${others}.${rest}`);
  } else if (result.ignored) {
    warn(`this note is left alone, since ${result.ignored}.`);
  } else new Notice(describe(result));
}
