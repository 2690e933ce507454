import { Menu, Notice } from "obsidian";
import { variant } from "../engine/renderer.ts";
import type { Host } from "../host.ts";
import { warnOnFailure } from "../notice.ts";
import { bufferOf } from "../vault/store.ts";
import { fileName } from "./file-name.ts";
import { openLarge } from "./large.ts";
import type { Drawn } from "./last-good.ts";

/** A diagram on screen, and what is needed to draw it in another form. */
interface ShownDiagram extends Drawn {
  path: string;
  timeout: number;
}

type ExportFormat = "svg" | "png";

/** Builds a diagram's menu. `window` must have the focus, or the clipboard refuses to write. */
export function diagramMenu(host: Host, shown: ShownDiagram, window: Window): Menu {
  const menu = new Menu();
  const add = (title: string, icon: string, act: () => Promise<void> | void): void => {
    menu.addItem((item) =>
      item
        .setTitle(title)
        .setIcon(icon)
        .onClick(() => {
          warnOnFailure(Promise.resolve(act()));
        }),
    );
  };
  add("Open large", "maximize", () => {
    openLarge(host, shown, shown.path);
  });
  menu.addSeparator();
  add("Copy as SVG", "copy", () => copySvg(shown, window));
  add("Copy as PNG", "copy", () => copyPng(host, shown, window));
  menu.addSeparator();
  add("Save as SVG", "download", () => save(host, shown, "svg"));
  add("Save as PNG", "download", () => save(host, shown, "png"));
  return menu;
}

async function bytesOf(
  host: Host,
  { diagram, svg, timeout }: ShownDiagram,
  format: ExportFormat,
): Promise<Uint8Array> {
  if (format === "svg") return svg;
  const scheme = diagram.colorScheme === "auto" ? "light" : diagram.colorScheme;
  const { bytes, findings } = await host.renderer.render(variant(diagram, "png", scheme), timeout);
  if (!bytes) throw new Error(findings[0]?.message ?? "the plugin was turned off");
  return bytes;
}

async function copySvg({ svg }: ShownDiagram, { navigator }: Window): Promise<void> {
  await navigator.clipboard.writeText(new TextDecoder().decode(svg));
  new Notice("Copied the diagram as SVG.");
}

async function copyPng(host: Host, shown: ShownDiagram, { navigator }: Window): Promise<void> {
  const type = "image/png";
  const png = bytesOf(host, shown, "png").then((bytes) => new Blob([bufferOf(bytes)], { type }));
  // iOS allows a clipboard write only during the tap, so pass the promise without awaiting it.
  await Promise.all([png, navigator.clipboard.write([new ClipboardItem({ [type]: png })])]);
  new Notice("Copied the diagram as PNG.");
}

/** Saves into the vault, which is the only place where a phone lets us write. */
async function save(host: Host, shown: ShownDiagram, format: ExportFormat): Promise<void> {
  const { fileManager, vault } = host.app;
  const bytes = await bytesOf(host, shown, format);
  const name = fileName(shown.alt, format);
  const path = await fileManager.getAvailablePathForAttachment(name, shown.path);
  await vault.createBinary(path, bufferOf(bytes));
  new Notice(`Saved ${path}.`);
}
