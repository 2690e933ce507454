import type { Text } from "@codemirror/state";
import { ViewPlugin, type EditorView, type PluginValue, type ViewUpdate } from "@codemirror/view";
import { debounce, editorInfoField, type TFile } from "obsidian";
import { warn } from "../feedback.ts";
import { LiveElement, type Live, type LiveView } from "../live/live.ts";
import { pairFile } from "../pairing/note.ts";
import { FenceCompletion } from "./complete.ts";
import { fenceAtCursor, fencesField, notePathOf, setFences } from "./fences.ts";
import { dotMarks } from "./marks.ts";
import { DuplicateHider, PREVIEW_AFTER_MS, previewWhileTyping, refreshPreview } from "./preview.ts";

/** After this long without a keystroke, typing counts as paused. */
const PAUSE_MS = 250;

export function addEditorSupport(live: Live): void {
  live.host.registerEditorSuggest(new FenceCompletion(live));
  live.host.registerEditorExtension([
    fencesField,
    dotMarks(live, notePathOf),
    previewWhileTyping(live),
    ViewPlugin.define((view) => new NoteEditor(live, view)),
  ]);
}

function hasEvent({ transactions }: ViewUpdate, ...kinds: string[]): boolean {
  return transactions.some((one) => one.docChanged && kinds.some((kind) => one.isUserEvent(kind)));
}

/**
 * Reads an editor's fences whenever typing pauses, and updates the features that use them.
 *
 * It also pairs the note after the user has edited one of its fences and left it. Opening a note,
 * a change from sync and undoing a pairing are no user edits of a fence, so they start no pairing.
 */
class NoteEditor implements PluginValue, LiveView {
  /** Stored here, because the editor may already point to the next note when `destroy` runs. */
  private file: TFile | null = null;
  private inFence = false;
  private lastRead: { doc: Text; fences: string } | undefined;
  /** The user has edited the note since it was last read. */
  private edited = false;
  private needsPairing = false;
  private pairing: AbortController | undefined;
  private readonly duplicates: DuplicateHider;
  private readonly refreshSoon = debounce(() => this.refresh(), PAUSE_MS, true);
  private readonly previewSoon = debounce(refreshPreview, PREVIEW_AFTER_MS, true);

  constructor(
    private readonly live: Live,
    private readonly view: EditorView,
  ) {
    this.duplicates = new DuplicateHider(live, view);
    live.views.add(this);
    void this.refresh();
  }

  update(update: ViewUpdate): void {
    if (!this.live.views.has(this)) return;
    this.inFence = fenceAtCursor(update.state) !== undefined;
    // The cursor is in a fence again, so cancel the pairing and repeat it later.
    if (this.pairing && this.inFence && this.view.hasFocus) {
      this.pairing.abort();
      this.needsPairing = true;
    }
    if (!update.docChanged && !update.selectionSet && !update.focusChanged) return;
    const isUserEdit = hasEvent(update, "input", "delete", "move", "undo", "redo");
    this.edited ||= isUserEdit;
    if (this.file && isUserEdit && update.state.field(fencesField).length > 0)
      this.live.host.unsaved.record(this.view, this.file);
    // During an update the DOM is not yet current.
    queueMicrotask(this.duplicates.apply);
    const isTyping = hasEvent(update, "input", "delete");
    if (isTyping && this.inFence) this.previewSoon(this.view, true);
    this.refreshSoon();
    // Refresh at once after pairing, undo or sync, so that a new embed does not flash on screen.
    if (update.docChanged && !isTyping) void this.refreshSoon.run();
  }

  async refresh(): Promise<void> {
    const { live, view } = this;
    const { doc } = view.state;
    this.file = view.state.field(editorInfoField, false)?.file ?? null;
    const path = this.file?.path ?? "";
    // Ignore errors here, because each diagram shows why its note cannot be read.
    const note = await live.tryNoteAt(path);
    const fences = note ? await live.fencesIn(doc.toString(), note).catch(() => []) : [];
    if (!live.views.has(this) || view.state.doc !== doc) return;
    if (fences.length > 0 || view.state.field(fencesField).length > 0)
      view.dispatch({ effects: setFences.of(fences) });
    this.duplicates.apply();
    void refreshPreview(view);
    // Obsidian does not draw a fence again when only its opening line or its embed has changed.
    if (doc !== this.lastRead?.doc)
      live.refresh((one) => one instanceof LiveElement && one.isInEditor && one.path === path);

    const read = JSON.stringify(fences.map(({ info, body, closed }) => [info, body, closed]));
    this.needsPairing ||= this.edited && read !== this.lastRead?.fences;
    [this.lastRead, this.edited] = [{ doc, fences: read }, false];
    // Switching to another app does not count as leaving the fence.
    const isFocused = view.hasFocus || !view.dom.doc.hasFocus();
    if (this.needsPairing && !(isFocused && fenceAtCursor(view.state))) void this.pair();
  }

  unload(): void {
    this.refreshSoon.cancel();
    this.previewSoon.cancel();
    this.live.views.delete(this);
    this.duplicates.destroy();
  }

  /** Closing the note counts as leaving the fence, even if the last edits were not yet read. */
  destroy(): void {
    this.unload();
    if (this.needsPairing || (this.edited && this.inFence)) void this.pair();
  }

  private async pair(): Promise<void> {
    const [{ file }, { host }] = [this, this.live];
    this.needsPairing = false;
    if (!file || !host.settings.autoPair) return;
    this.pairing?.abort();
    const pairing = (this.pairing = new AbortController());
    const { problems } = await pairFile(host, file, { signal: pairing.signal });
    if (this.pairing === pairing) this.pairing = undefined;
    // Report only a failed write. A diagram's own problems are already shown beneath it.
    const writeProblem = problems.find(({ rule }) => rule === "write");
    if (writeProblem && host.app.vault.getFileByPath(file.path))
      warn(`${file.path} is not paired: ${writeProblem.message}`);
  }
}
