import * as mock from "obsidian-test-mocks/obsidian";

/** Shows the setting definitions of Obsidian 1.13, whose controls the mock does not render. */
export class PluginSettingTab extends mock.PluginSettingTab {
  shownIn = undefined;
  cleanUps = [];

  show() {
    this.shownIn = document.querySelector(".workspace").createDiv("leaf settings");
    this.update();
  }

  update() {
    super.update();
    if (!this.shownIn) return;
    for (const cleanUp of this.cleanUps.splice(0)) cleanUp?.();
    this.shownIn.empty();
    for (const { name, desc, control, render } of this.settingItems.flatMap(
      (item) => item.items ?? item,
    )) {
      const row = this.shownIn.createDiv("setting-item");
      const infoEl = row.createDiv();
      infoEl.createDiv({ text: name });
      infoEl.createEl("small", { text: desc });
      if (control) this.addControl(row, name, control);
      this.cleanUps.push(render?.({ infoEl }));
    }
  }

  addControl(row, name, { type, key, options = {}, validate }) {
    const field = row.createEl(type === "dropdown" ? "select" : "input", {
      attr: { "aria-label": name },
    });
    if (type !== "dropdown") field.type = type === "toggle" ? "checkbox" : type;
    for (const [value, text] of Object.entries(options)) field.createEl("option", { value, text });
    const property = { toggle: "checked", number: "valueAsNumber" }[type] ?? "value";
    field[property] = this.getControlValue(key);
    field.oninput = () => validate?.(field[property]) || this.setControlValue(key, field[property]);
  }
}
