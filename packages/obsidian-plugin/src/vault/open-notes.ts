// The notes that are open in editors, and what they hold that is not saved yet.

import type { Text } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { MarkdownView, type App, type TFile } from "obsidian";

/** Returns the tabs that show a note, except those not loaded yet, which hold no text. */
export function openViews({ workspace }: App): MarkdownView[] {
  return workspace
    .getLeavesOfType("markdown")
    .map(({ view }) => view)
    .filter((view) => view instanceof MarkdownView);
}

/** Returns the editor in which a note is open. If there are several, the active one wins. */
export function editorOf(app: App, path: string): EditorView | undefined {
  const view = [app.workspace.getActiveViewOfType(MarkdownView), ...openViews(app)].find(
    (candidate) => candidate?.file?.path === path && candidate.getMode() === "source",
  );
  return (view && EditorView.findFromDOM(view.contentEl)) ?? undefined;
}

/** Returns a note's text for display, including edits that are not saved yet. */
export async function currentText(app: App, path: string): Promise<string> {
  const typed = editorOf(app, path)?.state.doc.toString();
  const file = app.vault.getFileByPath(path);
  return typed ?? (file ? app.vault.cachedRead(file) : "");
}

/** Obsidian saves two seconds after a change, so by now it has done so. */
const SAVED_AFTER_MS = 10_000;

/**
 * Remembers what was typed in editors that we cannot write into: canvas cards and page previews,
 * which may show only a part of their note, and tabs that have just closed.
 */
export class UnsavedEdits {
  private readonly edits = new Map<EditorView, { file: TFile; doc: Text; time: number }>();

  record(editor: EditorView, file: TFile): void {
    this.forgetOld();
    this.edits.set(editor, { file, doc: editor.state.doc, time: Date.now() });
  }

  /** Whether such an editor has text that `saved`, the text of the note's file, lacks. */
  holds(app: App, file: TFile, saved: string): boolean {
    this.forgetOld();
    const tabs = openViews(app).filter((view) => view.file === file);
    const inTabs = tabs.map(({ contentEl }) => EditorView.findFromDOM(contentEl));
    return [...this.edits]
      .filter(([editor, edit]) => edit.file === file && !inTabs.includes(editor))
      .some(([, { doc }]) => !saved.replaceAll("\r\n", "\n").includes(doc.toString()));
  }

  private forgetOld(): void {
    for (const [editor, { time }] of this.edits)
      if (Date.now() - time > SAVED_AFTER_MS) this.edits.delete(editor);
  }
}
