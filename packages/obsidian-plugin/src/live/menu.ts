import type { Format } from "@dotpair/core";
import { startZoom } from "@dotpair/viewer/zoom";
import { Menu, Notice, setIcon } from "obsidian";
import { variant } from "../engine/renderer.ts";
import { Dialog, warnOnFailure } from "../feedback.ts";
import { bufferOf } from "../vault/store.ts";
import { fileName } from "./file-name.ts";
import { appendSvg, type ShownDiagram } from "./inline-svg.ts";

/** Builds a diagram's menu. `navigator` must be the focused window's, or its clipboard refuses. */
export function diagramMenu(shown: ShownDiagram, { clipboard }: Navigator): Menu {
  const menu = new Menu();
  const add = (title: string, icon: string, act: () => unknown): void => {
    const run = (): void => {
      warnOnFailure(Promise.resolve(act()));
    };
    menu.addItem((item) => item.setTitle(title).setIcon(icon).onClick(run));
  };
  add("Open large", "maximize", () => {
    openLarge(shown);
  });
  menu.addSeparator();
  add("Copy as SVG", "copy", async () => {
    await clipboard.writeText(new TextDecoder().decode(shown.bytes));
    new Notice("Copied the diagram as SVG.");
  });
  add("Copy as PNG", "copy", async () => {
    const type = "image/png";
    const png = pngOf(shown).then((bytes) => new Blob([bufferOf(bytes)], { type }));
    // iOS allows a clipboard write only during the tap, so pass the promise without awaiting it.
    await Promise.all([png, clipboard.write([new ClipboardItem({ [type]: png })])]);
    new Notice("Copied the diagram as PNG.");
  });
  menu.addSeparator();
  add("Save as SVG", "download", () => save(shown, "svg", shown.bytes));
  add("Save as PNG", "download", async () => save(shown, "png", await pngOf(shown)));
  return menu;
}

async function pngOf({ host, diagram, timeout }: ShownDiagram): Promise<Uint8Array> {
  const scheme = diagram.colorScheme === "auto" ? "light" : diagram.colorScheme;
  const { bytes, findings } = await host.renderer.render(variant(diagram, "png", scheme), timeout);
  if (!bytes) throw new Error(findings[0]?.message ?? "the plugin was turned off");
  return bytes;
}

/** Saves into the vault, which is the only place where a phone lets us write. */
async function save(shown: ShownDiagram, format: Format, bytes: Uint8Array): Promise<void> {
  const { fileManager, vault } = shown.host.app;
  const name = fileName(shown.alt, format);
  const path = await fileManager.getAvailablePathForAttachment(name, shown.note.path);
  await vault.createBinary(path, bufferOf(bytes));
  new Notice(`Saved ${path}.`);
}

/** Opens a diagram in a large dialog with pan and zoom. */
function openLarge(shown: ShownDiagram): void {
  const dialog = new Dialog(shown.host, shown.alt);
  dialog.modalEl.addClass("dotpair-large");
  const stage = dialog.contentEl.createDiv("dotpair-stage");
  const canvas = stage.createDiv("dotpair-picture");
  appendSvg(canvas, shown, dialog.dismiss);
  dialog.open();

  const zoom = startZoom(stage, canvas, canvas.offsetWidth, dialog.signal);
  zoom.large = true;
  const controls = dialog.contentEl.createDiv("dotpair-controls");
  controls.append(iconButton("Zoom out", "minus", zoom.zoomOut));
  controls.append(iconButton("Zoom in", "plus", zoom.zoomIn));
  controls.append(iconButton("Reset zoom", "rotate-ccw", zoom.reset));
  stage.focus();
}

export function iconButton(label: string, icon: string, act: (event: Event) => void): HTMLElement {
  const button = createEl("button", { cls: "clickable-icon", attr: { "aria-label": label } });
  setIcon(button, icon);
  button.addEventListener("click", act);
  return button;
}
