import { Component } from "obsidian-test-mocks/obsidian";

/** A tab on a text file that is no note. The app saves two seconds after a request; this at once. */
export class TextFileView extends Component {
  constructor({ app }) {
    super();
    this.app = app;
    this.contentEl = document.querySelector(".workspace").createDiv("leaf file");
    this.scope = null;
    this.requestSave = () => void this.save();
  }

  async open(file) {
    const { vault } = this.app;
    this.file = file;
    this.load();
    this.setViewData((this.saved = await vault.read(file)), true);
    const reload = async (changed) => {
      const data = await vault.read(file);
      if (changed === file && data !== this.saved) this.setViewData((this.saved = data), false);
    };
    this.registerEvent(vault.on("modify", reload));
  }

  setEphemeralState() {}

  async save() {
    if (this.getViewData() !== this.saved)
      await this.app.vault.modify(this.file, (this.saved = this.getViewData()));
  }

  async close() {
    await this.save();
    this.clear();
    this.unload();
    this.contentEl.remove();
  }
}
