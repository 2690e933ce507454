import { button, enable, relabel } from "../button.ts";
import { html } from "../dom.ts";
import type { Words } from "../words/words.ts";
import { fullScreen } from "./full-screen.ts";
import type { Zoom } from "./zoom.ts";

export function zoomControls(
  zoom: Zoom,
  viewer: HTMLElement,
  words: Words,
  signal: AbortSignal,
): HTMLElement {
  zoom.stage.setAttribute("role", "group");
  zoom.stage.setAttribute("aria-label", `${words.diagram}. ${words.keys}`);
  signal.addEventListener("abort", () => {
    for (const name of ["role", "aria-label"]) zoom.stage.removeAttribute(name);
  });

  const zoomOut = button("zoomOut", words, zoom.zoomOut);
  const zoomIn = button("zoomIn", words, zoom.zoomIn);
  const reset = button("resetZoom", words, zoom.reset);
  const update = (): void => {
    enable(zoomOut, zoom.canZoomOut);
    enable(zoomIn, zoom.canZoomIn);
    enable(reset, zoom.canZoomOut);
  };
  zoom.addEventListener("change", update);
  update();

  const group = html("div", { role: "group", "aria-label": words.zoom }, zoomOut, zoomIn, reset);
  const toggle = fullScreen(viewer, signal, (large) => {
    zoom.large = large;
    relabel(enlarge, large ? "leaveFullScreen" : "fullScreen", words);
    (large ? zoom.stage : enlarge).focus({ preventScroll: true });
  });
  const enlarge = button("fullScreen", words, toggle);
  group.append(enlarge);
  return group;
}
