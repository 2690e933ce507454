// The page's script: a stand-in for Obsidian that loads the built main.js as the app does.
import * as autocomplete from "@codemirror/autocomplete";
import * as commands from "@codemirror/commands";
import * as search from "@codemirror/search";
import * as state from "@codemirror/state";
import * as view from "@codemirror/view";
import { setup } from "obsidian-test-mocks/setup";
import { processors, renderInto } from "./markdown.ts";
import * as obsidian from "./obsidian.ts";
import { Renamer } from "./renames.ts";
import { takeKeys } from "./suggest.ts";
import { merge, openVault } from "./vault.ts";
import { moveToNewWindow, watchWindows } from "./windows.ts";

setup();
watchWindows();

const MODULES = {
  obsidian,
  "@codemirror/autocomplete": autocomplete,
  "@codemirror/commands": commands,
  "@codemirror/search": search,
  "@codemirror/state": state,
  "@codemirror/view": view,
};

class Stage {
  obsidian = obsidian;
  processors = processors;
  views = [];
  openedLinks = [];

  constructor(files) {
    Object.assign(this, openVault(files));
    Object.assign(this.app.workspace, {
      onLayoutReady: (callback) => callback(),
      getLeavesOfType: () => this.views.flatMap((one) => (one.isCard ? [] : { view: one })),
      getActiveViewOfType: () => (this.view?.isCard ? null : (this.view ?? null)),
      getActiveFile: () => this.view?.file ?? null,
      openLinkText: async (...link) => this.openedLinks.push(link),
      getLeaf: () => this.newLeaf(),
      setActiveLeaf: ({ view }, state) => view.setEphemeralState(state),
      moveLeafToPopout: (leaf) => (leaf.win = moveToNewWindow(leaf.view.contentEl)),
    });
    this.app.commands = { executeCommandById: (id) => this.run(id.replace("dotpair:", "")) };
    this.renamer = new Renamer(this.app, (file) => this.views.find((one) => one.file === file)?.cm);
    takeKeys(window, () => this.fileView?.scope);
  }

  newLeaf() {
    const leaf = {
      openFile: async ({ path, extension }, { state } = {}) => {
        if (extension !== "md") await this.openFile(path);
        else await this.open(path, state.mode === "preview" ? "reading" : "live");
        leaf.view = extension === "md" ? this.view : this.fileView;
      },
      detach: () => {
        this.views = this.views.filter((one) => one !== leaf.view);
        void leaf.view.close().then(() => leaf.win?.close());
      },
    };
    return leaf;
  }

  get view() {
    return this.views.at(-1);
  }

  async enable(code, manifest, data) {
    const module = { exports: {} };
    new Function("require", "module", "exports", code)((id) => MODULES[id], module, module.exports);
    const plugin = (this.plugin = new module.exports.default(this.app, manifest));
    plugin.data__ = data;
    plugin.loaded__ = true;
    await plugin.onload();
  }

  disable() {
    this.plugin.unload();
    for (const { cm, plugins } of this.views) cm?.dispatch({ effects: plugins.reconfigure([]) });
  }

  async open(path, mode) {
    this.views.push(new obsidian.MarkdownView(this.app, this.app.vault.getFileByPath(path), mode));
    await this.view.open(this.plugin.editorExtensions__);
  }

  /** An editor on a note that is no tab, as in a canvas card or a page preview. */
  async openCard(path) {
    await this.open(path, "live");
    this.view.isCard = true;
  }

  async openFile(path) {
    const file = this.app.vault.getFileByPath(path);
    this.fileView = this.plugin.views__.get(obsidian.viewTypes.get(file.extension))({
      app: this.app,
    });
    await this.fileView.open(file);
    this.fileView.setEphemeralState({ focus: true });
  }

  rename(from, to) {
    return this.app.fileManager.renameFile({ path: from }, to);
  }

  /** Another device has changed a note from `base` to `theirs`. */
  async sync(path, base, theirs) {
    await this.write(path, merge(base, await this.disk.read(path), theirs));
  }

  async remove(path) {
    await this.app.vault.delete(this.app.vault.getFileByPath(path));
  }

  async exportPdf(path) {
    const page = document.querySelector(".workspace").createDiv("leaf print");
    const owner = new obsidian.Component();
    owner.load();
    await renderInto(this.app, await this.disk.read(path), page, path, owner);
    return page;
  }

  run(id) {
    const command = this.plugin.commands__.get(id);
    if (command.callback) command.callback();
    else if (command.checkCallback(true)) command.checkCallback(false);
  }

  async write(path, text) {
    const { vault } = this.app;
    const file = vault.getFileByPath(path);
    await (file ? vault.modify(file, text) : vault.create(path, text));
  }
}

window.Stage = Stage;
