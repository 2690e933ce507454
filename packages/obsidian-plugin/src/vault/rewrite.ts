import { isolateHistory } from "@codemirror/commands";
import type { EditorView } from "@codemirror/view";
import { checkSize, LIMITS, Refusal, rewrite, type NoteSnapshot } from "@dotpair/core";
import { applyEdits, decode, encode, fromUnits, type Decoded, type Edit } from "@dotpair/core/text";
import type { App, TFile } from "obsidian";
import type { Host } from "../host.ts";
import { betweenLinkUpdates } from "../internals.ts";
import { editorOf, openViews } from "./open-notes.ts";
import { bufferOf } from "./store.ts";

const SAVE_POLL_MS = 200;

/** Returns the last plan made, or nothing if `signal` aborted or the plugin unloaded meanwhile. */
export async function rewriteNote<Plan extends { edits: Edit[] }>(
  { app, unsaved, lifetime }: Host,
  file: TFile,
  makePlan: (note: Decoded) => Plan | Promise<Plan>,
  signal = lifetime,
): Promise<Plan | undefined> {
  checkSize("the note", file.stat.size, LIMITS.noteBytes);
  const { path } = file;
  const isCancelled = (): boolean => signal.aborted || lifetime.aborted;

  /** Waits until no canvas card or page preview has unsaved text of the note. */
  const savedSnapshot = async (): Promise<NoteSnapshot> => {
    const snapshot = await readSnapshot(app, file);
    const isBehind = (): boolean => unsaved.holds(app, file, snapshot.note.text);
    if (isBehind() && !isCancelled()) return sleep(SAVE_POLL_MS).then(savedSnapshot);
    const splice = async (edits: Edit[]): Promise<boolean> =>
      !isCancelled() && file.path === path && !isBehind() && snapshot.splice(edits);
    return { ...snapshot, splice: (edits) => betweenLinkUpdates(app, () => splice(edits)) };
  };
  if (isCancelled()) return undefined;
  return rewrite(savedSnapshot, async (note) => {
    const plan = await makePlan(note);
    if (isCancelled()) return undefined;
    if (file.path === path) return plan;
    throw new Refusal("busy", "the note was moved, so it was left as it is");
  });
}

async function readSnapshot(app: App, file: TFile): Promise<NoteSnapshot> {
  if (!editorOf(app, file.path)) {
    // A tab that has just switched to Reading view may not have saved its last keystrokes yet.
    for (const view of openViews(app)) if (view.file === file) await view.save();
  }
  const bytes = new Uint8Array(await app.vault.readBinary(file));
  const note = decode(bytes);
  const editor = editorOf(app, file.path);
  // Obsidian's editor reads every note as UTF-8, so it would garble any other encoding on saving.
  if (editor && note.encoding === "utf-8") return editorSnapshot(app, file, editor);

  const spliceText = async (edits: Edit[]): Promise<boolean> => {
    if (editorOf(app, file.path)) return false;
    const next = applyEdits(note.text, edits);
    return next === (await app.vault.process(file, (now) => (now === note.text ? next : now)));
  };
  const spliceBytes = async (edits: Edit[]): Promise<boolean> => {
    const next = encode({ ...note, text: applyEdits(note.text, edits) });
    const now = new Uint8Array(await app.vault.readBinary(file));
    if (fromUnits(now) !== fromUnits(bytes)) return false;
    await app.vault.modifyBinary(file, bufferOf(next));
    return true;
  };
  // `Vault.process` keeps neither another encoding nor a byte-order mark.
  return { note, splice: note.encoding === "utf-8" && !note.mark ? spliceText : spliceBytes };
}

/** Edits as one undo step. It uses CodeMirror, since `Editor` cannot keep the scroll position. */
function editorSnapshot(app: App, file: TFile, editor: EditorView): NoteSnapshot {
  const { doc } = editor.state;
  return {
    note: { text: doc.toString(), encoding: "utf-8", mark: false },
    splice(edits) {
      if (editorOf(app, file.path) !== editor || !editor.state.doc.eq(doc)) return false;
      const changes = editor.state.changes(
        edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text })),
      );
      editor.dispatch({
        changes,
        effects: editor.scrollSnapshot().map(changes) ?? [],
        annotations: isolateHistory.of("full"),
      });
      return true;
    },
  };
}
