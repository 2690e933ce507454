import { findFences, isError, messageOf } from "@dotpair/core";
import { mayHoldReferences, Renames } from "@dotpair/core/editing";
import { parseJson } from "@dotpair/core/options";
import { isInToolFolder, isNotePath, namesIn } from "@dotpair/core/paths";
import { counted, oneAtATime, type Edit } from "@dotpair/core/text";
import { TFile, type App, type SectionCache } from "obsidian";
import { Dialog, warn, warnOnFailure } from "../feedback.ts";
import type { Host } from "../host.ts";
import { betweenLinkUpdates, isUsersRename } from "../internals.ts";
import { currentText, editorOf } from "../vault/open-notes.ts";
import { rewriteNote } from "../vault/rewrite.ts";
import { VaultRoots, type VaultNote } from "../vault/roots.ts";
import { VaultStore } from "../vault/store.ts";
import { pairFile } from "./note.ts";

/**
 * Lets the links, icons and included files in fences follow a rename. Obsidian does not see them.
 * A rename that arrives by sync is left alone, because the device that made it follows it.
 */
export function followRenames(host: Host): void {
  const { app } = host;
  /** The path that each file had when the fences were last updated. */
  const oldPaths = new Map<TFile, string>();
  const inTurn = oneAtATime();

  host.registerEvent(
    app.vault.on("rename", (file, oldPath) => {
      const isUsers = isUsersRename(app);
      if (isUsers === false || !(file instanceof TFile) || oldPaths.has(file)) return;
      // A folder's files are reported one by one, and are followed together.
      if (oldPaths.size === 0)
        warnOnFailure(inTurn(() => follow(host, oldPaths, isUsers === true)));
      oldPaths.set(file, oldPath);
    }),
  );
}

/** Takes the renames out of `oldPaths`, where newer ones may arrive meanwhile. */
async function follow(host: Host, oldPaths: Map<TFile, string>, mayWrite: boolean): Promise<void> {
  const { app, lifetime } = host;
  await betweenLinkUpdates(app, () => Promise.resolve());
  const moves = new Map(Array.from(oldPaths, ([file, path]) => [path, file.path]));
  oldPaths.clear();
  // The paths are noted at once, because the user may rename more files while we work.
  const files = new Map(app.vault.getFiles().map((file) => [file.path, file]));
  const renames = new Renames(moves, [...files.keys()]);
  const roots = new VaultRoots(app.vault);
  const planFor = (text: string, note: VaultNote): { edits: Edit[]; pairsAgain: boolean } => {
    const { fences } = findFences(text, note);
    const edits = fences.flatMap((fence) => renames.editsFor(fence, text, note));
    // In another folder, a note may have other settings, and another place for its pictures.
    const isAffected = edits.length > 0 || renames.leftItsFolder(note.path);
    return { edits, pairsAgain: isAffected && fences.length > 0 && namesIn(text).length > 0 };
  };
  const failures: string[] = [];
  const attempt = async (path: string, work: () => Promise<void>): Promise<void> => {
    if (lifetime.aborted) return;
    await work().catch((error: unknown) => failures.push(`${path}: ${messageOf(error)}`));
  };

  const affected: { path: string; file: TFile; note: VaultNote; hasEdits: boolean }[] = [];
  for (const [path, file] of files) {
    if (!isNotePath(path) || isInToolFolder(path) || !mayHoldFence(app, file)) continue;
    await attempt(path, async () => {
      const text = await currentText(app, file.path);
      if (!renames.leftItsFolder(path) && !mayHoldReferences(text)) return;
      const note = await roots.noteAt(path);
      const { edits, pairsAgain } = planFor(note.ignored ? "" : text, note);
      if (edits.length > 0 || pairsAgain)
        affected.push({ path, file, note, hasEdits: edits.length > 0 });
    });
  }

  const broken = affected.flatMap(({ path, hasEdits }) => (hasEdits ? path : []));
  if (!mayWrite) {
    const why = "this version of Obsidian does not tell when that is safe, so edit them yourself";
    failures.push(...broken.map((path) => `${path}: ${why}`));
  } else if (affected.length > 0 && (await isAllowed(host, broken))) {
    for (const { path, file, note } of affected) {
      await attempt(path, async () => {
        const plan = await rewriteNote(host, file, ({ text, encoding }) => {
          const made = planFor(text, note);
          if (encoding === "legacy" && made.edits.some((edit) => /[^ -~]/.test(edit.text))) {
            throw new Error("the note is not UTF-8, so the new name cannot be written into it");
          }
          return made;
        });
        if (!plan?.pairsAgain) return;
        const [error] = (await pairFile(host, file, { roots })).problems.filter(isError);
        // A file may be missing only because a newer rename is still to be followed.
        if (error && oldPaths.size === 0)
          warn(`${path} could not be paired again after the rename: ${error.message}`);
      });
    }
  }
  const [first, ...more] = failures;
  const others = more.length > 0 ? ` (and in ${counted(more.length, "more note")})` : "";
  if (first) warn(`the diagrams did not follow the rename in ${first}${others}`);
}

const PROSE = new Set(["yaml", "heading", "paragraph", "table", "thematicBreak"]);

/** Asks Obsidian's index, which knows each note's blocks, so that most notes need not be read. */
function mayHoldFence(app: App, file: TFile): boolean {
  const index = app.metadataCache.getFileCache(file);
  if (!index || editorOf(app, file.path)) return true;
  const itemLines = new Set(index.listItems?.map(({ position }) => position.start.line));
  // A fence takes two lines, so it is in no list whose every line starts an item.
  const hasRoom = ({ position: { start, end } }: SectionCache): boolean => {
    for (let line = start.line + 1; line <= end.line; line++) if (!itemLines.has(line)) return true;
    return false;
  };
  return index.sections?.some((section) => !PROSE.has(section.type) && hasRoom(section)) ?? false;
}

/** Obsidian asks before it updates links, unless the user has told it not to. So do we. */
async function isAllowed(host: Host, broken: string[]): Promise<boolean> {
  // The setting "Automatically update internal links" has no API.
  const bytes = await new VaultStore(host.app.vault, host.app.vault.configDir).read("app.json");
  const settings = parseJson(bytes ?? new Uint8Array(), "app.json");
  if ((settings as { alwaysUpdateLinks?: unknown } | null)?.alwaysUpdateLinks === true) return true;
  if (broken.length === 0 || host.lifetime.aborted) return false;
  const dialog = new Dialog(host, "Update diagrams");
  const text = `Diagrams in ${counted(broken.length, "note")} name a file that was renamed or moved. Do you want to update them?`;
  const answer = dialog.confirm(text, broken, { text: "Update", cls: "mod-cta" }, "Do not update");
  dialog.open();
  const isYes = await answer;
  if (isYes) dialog.close();
  return isYes;
}
