import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { Compartment } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { Component } from "obsidian-test-mocks/obsidian";
import { editorInfoField, editorLivePreviewField, livePreview } from "./live-preview.ts";
import { contextFor, postProcess, sectionsOf } from "./markdown.ts";
import { askSuggests } from "./suggest.ts";

/** A tab on a note. `mode` is "reading", "live" or "source". */
export class MarkdownView {
  plugins = new Compartment();
  sections = [];
  unsaved = false;

  constructor(app, file, mode) {
    Object.assign(this, { app, file, mode });
    this.contentEl = document.querySelector(".workspace").createDiv(`leaf ${mode}`);
  }

  async open(extensions) {
    const text = await this.app.vault.read(this.file);
    if (this.mode === "reading") {
      this.follow = this.app.vault.on("modify", async (file) => {
        if (file === this.file) this.read(await this.app.vault.read(file));
      });
      await this.read(text);
      return;
    }
    this.cm = new EditorView({
      doc: text,
      parent: this.contentEl,
      extensions: [
        history(),
        EditorView.lineWrapping,
        askSuggests(this),
        keymap.of(historyKeymap),
        editorInfoField.init(() => this),
        editorLivePreviewField.init(() => this.mode === "live"),
        livePreview,
        keymap.of(defaultKeymap),
        this.plugins.of(extensions),
        EditorView.updateListener.of(({ docChanged }) => (this.unsaved ||= docChanged)),
      ],
    });
  }

  get editor() {
    const { cm } = this;
    const posToOffset = ({ line, ch }) => cm.state.doc.line(line + 1).from + ch;
    const offsetToPos = (at) => {
      const { number, from } = cm.state.doc.lineAt(at);
      return { line: number - 1, ch: at - from };
    };
    return {
      posToOffset,
      offsetToPos,
      focus: () => cm.focus(),
      getCursor: () => offsetToPos(cm.state.selection.main.head),
      setCursor: (place) => cm.dispatch({ selection: { anchor: posToOffset(place) } }),
      getRange: (from, to) => cm.state.sliceDoc(posToOffset(from), posToOffset(to)),
    };
  }

  /** As in the app, a section whose HTML is the same is not rendered again. */
  read(text) {
    this.text = text;
    const old = this.sections;
    const promises = [];
    this.sections = sectionsOf(text).map((fresh) => {
      const index = old.findIndex(({ html }) => html === fresh.html);
      if (index >= 0) return Object.assign(old.splice(index, 1)[0], fresh);
      const section = { ...fresh, element: createDiv("el-block"), owner: new Component() };
      const info = () => ({
        text: this.text,
        lineStart: section.lineStart,
        lineEnd: section.lineEnd,
      });
      section.element.innerHTML = fresh.html;
      section.owner.load();
      promises.push(
        postProcess(this.app, section.element, contextFor(this.file.path, section.owner, info)),
      );
      return section;
    });
    for (const { owner } of old) owner.unload();
    this.contentEl.replaceChildren(...this.sections.map(({ element }) => element));
    return Promise.all(promises);
  }

  getMode() {
    return this.cm ? "source" : "preview";
  }

  getViewData() {
    return this.cm?.state.doc.toString() ?? this.text;
  }

  /** The app also does this by itself, two seconds after a change. */
  async save() {
    if (!this.unsaved) return;
    this.unsaved = false;
    await this.app.vault.modify(this.file, this.getViewData());
  }

  async close() {
    await this.save();
    if (this.follow) this.app.vault.offref(this.follow);
    for (const { owner } of this.sections) owner.unload();
    this.cm?.destroy();
    this.contentEl.remove();
  }
}
