import { EditorView } from "@codemirror/view";
import { MarkdownView, type App } from "obsidian";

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
