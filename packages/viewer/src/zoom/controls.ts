import { button, enable, relabel } from "../button.ts";
import { html } from "../dom.ts";
import { fullScreen } from "./full-screen.ts";
import type { Zoom } from "./zoom.ts";

export function zoomControls(zoom: Zoom, viewer: HTMLElement, signal: AbortSignal): HTMLElement {
  zoom.stage.setAttribute("role", "group");
  zoom.stage.setAttribute("aria-label", "Diagram. Plus and minus zoom, arrows move, zero resets.");

  const zoomOut = button("Zoom out", zoom.zoomOut);
  const zoomIn = button("Zoom in", zoom.zoomIn);
  const reset = button("Reset zoom", zoom.reset);
  const update = (): void => {
    enable(zoomOut, zoom.canZoomOut);
    enable(zoomIn, zoom.canZoomIn);
    enable(reset, zoom.canZoomOut);
  };
  zoom.addEventListener("change", update);
  update();

  const group = html("div", { role: "group", "aria-label": "Zoom" }, zoomOut, zoomIn, reset);
  const toggle = fullScreen(viewer, signal, (large) => {
    zoom.large = large;
    relabel(enlarge, large ? "Leave full screen" : "Full screen");
    (large ? zoom.stage : enlarge).focus({ preventScroll: true });
  });
  const enlarge = button("Full screen", toggle);
  group.append(enlarge);
  return group;
}
