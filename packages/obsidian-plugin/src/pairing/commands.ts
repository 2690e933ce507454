import { describeProblem, isError, type Problem } from "@dotpair/core";
import { isInToolFolder, isNotePath } from "@dotpair/core/paths";
import { counted } from "@dotpair/core/text";
import { Notice } from "obsidian";
import { Dialog, listProblems, placeOf, warn } from "../feedback.ts";
import type { Host } from "../host.ts";
import { VaultRoots } from "../vault/roots.ts";
import { pairFile, unpairFile, type NoteResult } from "./note.ts";
import { removeUnused } from "./prune.ts";

const MAX_LISTED = 200;

export function addCommands(host: Host): void {
  // This is a checkCallback, not an editorCallback, so that it works in Reading view too.
  const onNote = (run: typeof unpairFile, say: typeof describePairing) => (checking: boolean) => {
    const file = host.app.workspace.getActiveFile();
    if (!file || !isNotePath(file.path)) return false;
    if (checking) return true;
    void run(host, file).then((result) => {
      if (!host.lifetime.aborted) report(result, say);
    });
    return true;
  };

  host.addCommand({
    id: "pair-note",
    name: "Pair this note",
    icon: "image-plus",
    checkCallback: onNote(pairFile, describePairing),
  });
  host.addCommand({
    id: "unpair-note",
    name: "Unpair this note",
    icon: "image-minus",
    checkCallback: onNote(unpairFile, describeUnpairing),
  });
  host.addCommand({
    id: "pair-vault",
    name: "Pair all notes in the vault",
    icon: "images",
    callback: () => pairVault(host),
  });
  host.addCommand({
    id: "remove-unused",
    name: "Remove unused pictures",
    icon: "trash-2",
    callback: () => removeUnused(host),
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

function report(result: NoteResult, describe: typeof describePairing): void {
  const [first, ...more] = result.problems.filter(isError);
  if (first) {
    const others = more.length > 0 ? ` (and ${counted(more.length, "more error")})` : "";
    const rest = result.changed ? " The other diagrams are paired." : "";
    warn(`error${placeOf(first)}: ${first.message}${others}.${rest}`);
  } else if (result.ignored) {
    warn(`this note is left alone, since ${result.ignored}.`);
  } else new Notice(describe(result));
}

/** Pairs every note, one at a time, so that cancelling leaves each either done or untouched. */
async function pairVault(host: Host): Promise<void> {
  const { vault } = host.app;
  const roots = new VaultRoots(vault);
  const files = vault
    .getFiles()
    .filter(({ path }) => isNotePath(path) && !isInToolFolder(path))
    .sort((a, b) => a.path.localeCompare(b.path));

  const dialog = new Dialog(host, "Pair all notes");
  const { status, details } = dialog.page("", "Cancel");
  const bar = details.createEl("progress", { attr: { max: files.length } });
  dialog.open();

  let changed = 0;
  // Keyed by text to drop duplicates: all notes under a broken config report the same problem.
  const problems = new Map<string, Problem>();
  for (const [index, file] of files.entries()) {
    if (dialog.signal.aborted) break;
    bar.value = index;
    status.setText(`Note ${index + 1} of ${files.length}: ${file.path}`);
    const result = await pairFile(host, file, { signal: dialog.signal, roots });
    if (result.changed) changed++;
    for (const problem of result.problems) problems.set(describeProblem(problem), problem);
  }

  const done = `${counted(changed, "note")} of ${files.length} updated`;
  if (dialog.signal.aborted) {
    if (!host.lifetime.aborted) new Notice(`Pairing was cancelled, with ${done}.`);
    return;
  }
  const errors = [...problems.values()].filter(isError);
  const warnings = [...problems.values()].filter((problem) => !isError(problem));
  const listed = problems.size > MAX_LISTED ? ` The first ${MAX_LISTED} are listed.` : "";
  const summary = `${done}, ${counted(errors.length, "error")}, ${counted(warnings.length, "warning")}.${listed}`;
  const shown = [...errors, ...warnings].slice(0, MAX_LISTED);
  listProblems(dialog.page(summary, "Close").details, shown);
}
