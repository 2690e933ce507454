import { startZoom } from "@dotpair/viewer/zoom";
import { setIcon } from "obsidian";
import { Dialog } from "../dialog.ts";
import type { Host } from "../host.ts";
import type { Drawn } from "./last-good.ts";
import { connectLinks } from "./links.ts";
import { appendSvg } from "./svg.ts";

/** Opens a diagram in a large dialog with pan and zoom. Links resolve from the note at `path`. */
export function openLarge(host: Host, { svg: bytes, alt }: Drawn, path: string): void {
  const dialog = new Dialog(host, alt);
  dialog.modalEl.addClass("dotpair-large");
  const stage = dialog.contentEl.createDiv("dotpair-stage");
  const canvas = stage.createDiv("dotpair-picture");
  const svg = appendSvg(canvas, bytes, alt);
  connectLinks(host.app, svg, () => path, dialog.dismiss);
  dialog.open();

  const zoom = startZoom(stage, canvas, canvas.offsetWidth, dialog.signal);
  zoom.large = true;
  const controls = dialog.contentEl.createDiv("dotpair-controls");
  const add = (label: string, icon: string, act: () => void): void => {
    const attr = { "aria-label": label };
    const button = controls.createEl("button", { cls: "clickable-icon", attr });
    setIcon(button, icon);
    button.addEventListener("click", act);
  };
  add("Zoom out", "minus", zoom.zoomOut);
  add("Zoom in", "plus", zoom.zoomIn);
  add("Reset zoom", "rotate-ccw", zoom.reset);
  stage.focus();
}
