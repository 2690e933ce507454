import {
  defaultKeymap,
  history,
  historyKeymap,
  indentWithTab,
  isolateHistory,
} from "@codemirror/commands";
import { openSearchPanel, search, searchKeymap } from "@codemirror/search";
import { EditorState, Transaction } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { newlineAt } from "@dotpair/core/text";
import { debounce, Scope, TextFileView, type WorkspaceLeaf } from "obsidian";
import { bareDot, LiveDiagram, type FenceInNote } from "../live/diagram.ts";
import { sharedEnds } from "../live/last-good.ts";
import type { Live } from "../live/live.ts";
import { fileCompletion } from "./complete.ts";
import { dotMarks } from "./marks.ts";
import { PREVIEW_AFTER_MS } from "./preview.ts";

const VIEW_TYPE = "dotpair-file";
/** Obsidian would show an `aria-label` as a tooltip, so the editor is named by a hidden element. */
const LABEL_ID = "dotpair-file-label";

export function addDotFileView(live: Live): void {
  live.host.registerView(VIEW_TYPE, (leaf) => new DotFileView(leaf, live));
  for (const extension of ["dot", "gv"]) {
    try {
      live.host.registerExtensions([extension], VIEW_TYPE);
    } catch {
      // Another plugin opens these files, and keeps them.
    }
  }
}

/** A DOT file's source, beside its picture. */
class DotFileView extends TextFileView {
  private readonly editor: EditorView;
  private readonly pictureEl: HTMLElement;
  private diagram: LiveDiagram | undefined;
  /** The file's text as it was read. It is given back as it is until the user edits. */
  private unedited: string | undefined = "";
  private lineEnd = "\n";
  private readonly redrawSoon = debounce(() => this.diagram?.refresh(), PREVIEW_AFTER_MS, true);

  constructor(
    leaf: WorkspaceLeaf,
    private readonly live: Live,
  ) {
    super(leaf);
    const panes = this.contentEl.createDiv("dotpair-file");
    this.editor = new EditorView({ parent: panes.createDiv("dotpair-file-source") });
    this.pictureEl = panes.createDiv("dotpair-file-picture");
    panes.createDiv({ text: "DOT source", attr: { id: LABEL_ID, hidden: true } });
    // CodeMirror reads the selection of the window that it knows, and else scrambles what is typed.
    const followWindow = (): void => {
      this.editor.setRoot(this.contentEl.doc);
    };
    this.register(this.contentEl.onWindowMigrated(followWindow));
    this.register(this.contentEl.onNodeInserted(followWindow));
    // Obsidian's own hotkey for search would take this key before the editor sees it.
    this.scope = new Scope(this.app.scope);
    this.scope.register(["Mod"], "f", () => !openSearchPanel(this.editor));
    this.register(() => {
      this.redrawSoon.cancel();
      this.editor.destroy();
    });
  }

  override getViewType(): string {
    return VIEW_TYPE;
  }

  override getIcon(): string {
    return "workflow";
  }

  override setEphemeralState(state: { focus?: boolean } | undefined): void {
    super.setEphemeralState(state);
    if (state?.focus) this.editor.focus();
  }

  override getViewData(): string {
    const { doc } = this.editor.state;
    return this.unedited ?? doc.sliceString(0, doc.length, this.lineEnd);
  }

  override setViewData(data: string, clear: boolean): void {
    if (clear) this.clear();
    else if (data === this.getViewData()) return;
    this.unedited = data;
    this.lineEnd = newlineAt(data, 0);
    // Obsidian reads every file as UTF-8, so saving would garble one in another encoding.
    const isGarbled = data.includes("\ufffd") || data.includes("\0");
    this.contentEl.querySelector(".dotpair-file-notice")?.remove();
    const text = "This file is not UTF-8 text, so it cannot be edited here.";
    const { state, dom } = this.editor;
    if (isGarbled) dom.before(createEl("p", { cls: "dotpair-file-notice", text }));
    if (clear || isGarbled || state.readOnly) this.reset(data, isGarbled);
    else {
      // An outside change is one more step of undo, and the cursor stays with its text.
      const next = state.toText(data);
      const { start, end } = sharedEnds(state.doc.toString(), next.toString());
      const insert = next.slice(start, next.length - end);
      this.editor.dispatch({
        changes: { from: start, to: state.doc.length - end, insert },
        annotations: [Transaction.remote.of(true), isolateHistory.of("full")],
      });
    }

    const locate = (): FenceInNote => bareDot(this.editor.state.doc.toString());
    const source = { path: this.file?.path ?? "", locate };
    this.diagram ??= this.addChild(new LiveDiagram(this.live, this.pictureEl.createDiv(), source));
    void this.diagram.refresh();
  }

  override clear(): void {
    if (this.diagram) this.removeChild(this.diagram);
    this.diagram = undefined;
    this.pictureEl.empty();
    this.unedited = "";
    // CodeMirror's completion has a timer that outlives its state, and throws without its field.
    this.reset("", true);
  }

  private reset(doc: string, readOnly: boolean): void {
    const path = (): string => this.file?.path ?? "";
    const extensions = [
      dotMarks(this.live, path),
      fileCompletion(this.live, path),
      search({ top: true }),
      EditorView.lineWrapping,
      history(),
      lineNumbers(),
      keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap, indentWithTab]),
      EditorState.readOnly.of(readOnly),
      EditorView.contentAttributes.of({ "aria-labelledby": LABEL_ID }),
      EditorView.updateListener.of(({ transactions }) => {
        if (!transactions.some((one) => one.docChanged && !one.annotation(Transaction.remote)))
          return;
        this.unedited = undefined;
        this.requestSave();
        this.redrawSoon();
      }),
    ];
    this.editor.setState(EditorState.create({ doc, extensions }));
  }
}
