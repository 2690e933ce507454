import type { Text } from "@codemirror/state";
import { ViewPlugin, type EditorView, type PluginValue, type ViewUpdate } from "@codemirror/view";
import type { Fence } from "@dotpair/core";
import { editorInfoField, MarkdownRenderChild, type TFile } from "obsidian";
import type { Live, LiveView } from "../live/live.ts";
import { AutoPair, isUserEdit } from "./auto-pair.ts";
import { MAX_BLOCK_LENGTH, type BlockFinder } from "./dot/blocks.ts";
import { FenceCompletion } from "./dot/complete.ts";
import { dotSupport } from "./dot/extension.ts";
import { blockOf, fenceAtCursor, fencesField, keepsFences, setFences, track } from "./fences.ts";
import { DuplicateHider } from "./hide-duplicates.ts";
import { PREVIEW_AFTER_MS, previewWhileTyping, refreshPreview } from "./preview.ts";

/** After this long without a keystroke, typing counts as paused. */
const PAUSE_MS = 250;

export function addEditorSupport(live: Live): void {
  const blocksIn: BlockFinder = (state, range) =>
    (state.field(fencesField, false) ?? [])
      .filter(
        ({ from, to }) => from <= range.to && range.from <= to && to - from < MAX_BLOCK_LENGTH,
      )
      .map((tracked) => blockOf(state, tracked));
  live.host.registerEditorSuggest(new FenceCompletion(live, blocksIn));
  live.host.registerEditorExtension([
    fencesField,
    dotSupport(live, blocksIn, (state) => state.field(editorInfoField, false)?.file?.path ?? ""),
    previewWhileTyping(live),
    ViewPlugin.define((view) => new NoteEditor(live, view)),
  ]);
}

/** Reads an editor's fences whenever typing pauses, and updates the features that use them. */
class NoteEditor implements PluginValue, LiveView {
  path = "";
  readonly inputs = [];
  readonly isInEditor = true;
  /** Stored here, because the editor may already point to the next note when `destroy` runs. */
  private file: TFile | null = null;
  private inFence = false;
  private timer = 0;
  private previewTimer = 0;
  private lastRead: Text | undefined;
  /** The fences may have changed in a way that only parsing the note shows. */
  private isOutdated = true;
  private stopped = false;
  private readonly duplicates: DuplicateHider;
  private readonly autoPair: AutoPair;

  constructor(
    private readonly live: Live,
    private readonly view: EditorView,
  ) {
    this.duplicates = new DuplicateHider(live, view);
    this.autoPair = new AutoPair(live.host, view, () => this.file);
    live.views.add(this);
    void this.refresh();
  }

  update(update: ViewUpdate): void {
    if (this.stopped) return;
    this.autoPair.update(update);
    this.inFence = fenceAtCursor(update.state) !== undefined;
    if (!update.docChanged && !update.selectionSet && !update.focusChanged) return;
    if (this.file && isUserEdit(update) && update.state.field(fencesField).length > 0) {
      this.live.host.unsaved.record(this.view, this.file);
    }
    this.duplicates.applySoon();
    const isTyping = update.transactions.some(
      (change) => change.isUserEvent("input") || change.isUserEvent("delete"),
    );
    // Parsing a long note is slow, so plain typing only redraws the preview.
    if (isTyping && this.inFence) {
      window.clearTimeout(this.previewTimer);
      this.previewTimer = window.setTimeout(() => {
        refreshPreview(this.view, true);
      }, PREVIEW_AFTER_MS);
    }
    this.isOutdated ||= !isTyping || !keepsFences(update);
    window.clearTimeout(this.timer);
    // Refresh at once after pairing, undo or sync, so that a new embed does not flash on screen.
    if (update.docChanged && !isTyping) void this.refresh();
    else this.timer = window.setTimeout(this.onPause, PAUSE_MS);
  }

  private readonly onPause = (): void => {
    if (this.isOutdated) void this.refresh();
    else refreshPreview(this.view);
  };

  async refresh(): Promise<void> {
    const { view } = this;
    const { doc } = view.state;
    this.file = view.state.field(editorInfoField, false)?.file ?? null;
    this.path = this.file?.path ?? "";
    // Ignore errors here, because each diagram shows why its note cannot be read.
    const fences = await this.readFences(doc.toString()).catch(() => []);
    if (this.stopped || view.state.doc !== doc) return;
    this.isOutdated = false;
    if (fences.length > 0 || view.state.field(fencesField).length > 0) {
      view.dispatch({ effects: setFences.of(fences.map(track)) });
    }
    this.duplicates.apply();
    refreshPreview(view);
    // Obsidian does not draw a fence again when only its opening line or its embed has changed.
    if (doc !== this.lastRead)
      this.live.refresh(
        (shown) =>
          shown instanceof MarkdownRenderChild && shown.isInEditor && shown.path === this.path,
      );
    this.lastRead = doc;
    this.autoPair.onPause();
  }

  unload(): void {
    this.stopped = true;
    window.clearTimeout(this.timer);
    window.clearTimeout(this.previewTimer);
    this.live.views.delete(this);
    this.duplicates.destroy();
  }

  destroy(): void {
    this.unload();
    this.autoPair.close(this.inFence);
  }

  private async readFences(text: string): Promise<Fence[]> {
    return this.live.fencesIn(text, await this.live.noteAt(this.path));
  }
}
