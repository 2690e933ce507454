import { Menu, Notice } from "obsidian";
import { variant } from "../engine/renderer.ts";
import type { Host } from "../host.ts";
import { warnOnFailure } from "../notice.ts";
import { bufferOf } from "../vault/store.ts";
import { fileName } from "./file-name.ts";
import { openLarge } from "./large.ts";
import type { Drawn } from "./last-good.ts";

/** A diagram on screen, and what is needed to draw it in another form. */
export interface Shown extends Drawn {
  path: string;
  timeout: number;
}

type ExportFormat = "svg" | "png";

/** Opens, copies or saves a diagram. `window` is the one with the focus, which the clipboard needs. */
export function diagramMenu(host: Host, shown: Shown, window: Window): Menu {
  const menu = new Menu();
  const add = (title: string, icon: string, act: () => Promise<void>): void => {
    menu.addItem((item) =>
      item
        .setTitle(title)
        .setIcon(icon)
        .onClick(() => {
          warnOnFailure(act());
        }),
    );
  };
  menu.addItem((item) =>
    item
      .setTitle("Open large")
      .setIcon("maximize")
      .onClick(() => {
        openLarge(host, shown, shown.path);
      }),
  );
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
  { diagram, svg, timeout }: Shown,
  format: ExportFormat,
): Promise<Uint8Array> {
  if (format === "svg") return svg;
  const scheme = diagram.colorScheme === "auto" ? "light" : diagram.colorScheme;
  const { bytes, findings } = await host.renderer.render(variant(diagram, "png", scheme), timeout);
  if (!bytes) throw new Error(findings[0]?.message ?? "the plugin was turned off");
  return bytes;
}

async function copySvg({ svg }: Shown, { navigator }: Window): Promise<void> {
  await navigator.clipboard.writeText(new TextDecoder().decode(svg));
  new Notice("Copied the diagram as SVG.");
}

async function copyPng(host: Host, shown: Shown, { navigator }: Window): Promise<void> {
  const type = "image/png";
  const png = bytesOf(host, shown, "png").then((bytes) => new Blob([bufferOf(bytes)], { type }));
  // iOS lets us write only during the tap, so the clipboard is given the promise.
  await Promise.all([png, navigator.clipboard.write([new ClipboardItem({ [type]: png })])]);
  new Notice("Copied the diagram as PNG.");
}

/** Into the vault, the one place that a phone lets us write to. */
async function save(host: Host, shown: Shown, format: ExportFormat): Promise<void> {
  const { fileManager, vault } = host.app;
  const bytes = await bytesOf(host, shown, format);
  const path = await fileManager.getAvailablePathForAttachment(
    fileName(shown.alt, format),
    shown.path,
  );
  await vault.createBinary(path, bufferOf(bytes));
  new Notice(`Saved ${path}.`);
}
