// The `obsidian` module: obsidian-test-mocks, corrected where it differs from the app or does nothing.
import * as mock from "obsidian-test-mocks/obsidian";
import { processors, renderInto } from "./markdown.ts";
import { suggests } from "./suggest.ts";

export * from "obsidian-test-mocks/obsidian";
export { editorInfoField, editorLivePreviewField } from "./live-preview.ts";
export { TextFileView } from "./file-view.ts";
export { PluginSettingTab } from "./settings.ts";
export { EditorSuggest, Scope } from "./suggest.ts";
export { MarkdownView } from "./view.ts";

/** The type of view that opens each file extension. */
export const viewTypes = new Map();

export class Plugin extends mock.Plugin {
  registerMarkdownCodeBlockProcessor(language, handler) {
    if (processors.byLanguage.has(language)) {
      throw new Error(`Code block postprocessor for language ${language} is already registered`);
    }
    processors.byLanguage.set(language, handler);
    this.register(() => processors.byLanguage.delete(language));
  }

  registerEditorSuggest(list) {
    suggests.add(list);
    this.register(() => suggests.delete(list));
  }

  registerExtensions(extensions, type) {
    const taken = extensions.find((extension) => viewTypes.has(extension));
    if (taken) throw new Error(`Attempting to register an existing file extension "${taken}"`);
    for (const extension of extensions) viewTypes.set(extension, type);
  }

  registerMarkdownPostProcessor(processor) {
    processors.general.add(processor);
    this.register(() => processors.general.delete(processor));
  }
}

export class MarkdownRenderer {
  static render(app, markdown, element, path, component) {
    return renderInto(app, markdown, element, path, component);
  }
}

export class Notice {
  constructor(message) {
    document.querySelector(".notices").createDiv({ cls: "notice", text: message });
  }
}

export class Modal extends mock.Modal {
  open() {
    this.modalEl.addClass("modal");
    this.contentEl.addClass("modal-content");
    this.modalEl.prepend(this.titleEl);
    document.body.append(this.containerEl);
    this.onOpen();
  }

  close() {
    this.containerEl.remove();
    this.onClose();
  }
}

export class FuzzySuggestModal extends Modal {
  setPlaceholder() {}

  onOpen() {
    for (const item of this.getItems()) {
      this.contentEl.createEl("button", { text: this.getItemText(item) }).onclick = () => {
        this.close();
        this.onChooseItem(item);
      };
    }
  }
}

export class Menu extends mock.Menu {
  showAtPosition() {
    const menu = document.body.createDiv("menu");
    for (const item of this.menuItems__) {
      menu.createEl("button", { text: item.title__ }).onclick = (event) => {
        menu.remove();
        item.onClick__(event);
      };
    }
    return this;
  }

  showAtMouseEvent() {
    return this.showAtPosition();
  }
}
