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

/** Returns the last plan made, or `undefined` if `signal` aborted before the note was changed. */
export async function rewriteNote<Plan extends { edits: Edit[] }>(
  host: Host,
  file: TFile,
  signal: AbortSignal,
  makePlan: (note: Decoded) => Promise<Plan>,
): Promise<Plan | undefined> {
  checkSize("the note", file.stat.size, LIMITS.noteBytes);
  const { path } = file;
  return rewrite(
    () => savedSnapshot(host, file, signal),
    async (note) => {
      const plan = await makePlan(note);
      if (signal.aborted) return undefined;
      if (file.path === path) return plan;
      throw new Refusal("busy", "the note was moved, so it was left as it is");
    },
  );
}

/** Waits until no canvas card or page preview has unsaved text of the note. */
async function savedSnapshot(
  { app, unsaved }: Host,
  file: TFile,
  signal: AbortSignal,
): Promise<NoteSnapshot> {
  const { path } = file;
  for (;;) {
    const snapshot = await readSnapshot(app, file);
    const isBehind = (): boolean => unsaved.holds(app, file, snapshot.note.text);
    const splice = (edits: Edit[]): Promise<boolean> =>
      betweenLinkUpdates(app, async () => {
        if (signal.aborted || file.path !== path || isBehind()) return false;
        return snapshot.splice(edits);
      });
    if (signal.aborted || !isBehind()) return { ...snapshot, splice };
    await sleep(SAVE_POLL_MS);
  }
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
  if (note.encoding !== "utf-8") return byteSnapshot(app, file, note, bytes);
  if (editor) return editorSnapshot(app, file, editor);
  return note.mark ? byteSnapshot(app, file, note, bytes) : textSnapshot(app, file, note);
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

function textSnapshot(app: App, file: TFile, note: Decoded): NoteSnapshot {
  return {
    note,
    async splice(edits) {
      if (editorOf(app, file.path)) return false;
      const next = applyEdits(note.text, edits);
      return next === (await app.vault.process(file, (now) => (now === note.text ? next : now)));
    },
  };
}

/** Edits the raw bytes of a note that `Vault.process` would not preserve exactly. */
function byteSnapshot(
  { vault }: App,
  file: TFile,
  note: Decoded,
  before: Uint8Array,
): NoteSnapshot {
  return {
    note,
    async splice(edits) {
      const next = encode({ ...note, text: applyEdits(note.text, edits) });
      const now = new Uint8Array(await vault.readBinary(file));
      if (fromUnits(now) !== fromUnits(before)) return false;
      await vault.modifyBinary(file, bufferOf(next));
      return true;
    },
  };
}
