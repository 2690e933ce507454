import { button, enable, html, relabel } from "../dom.ts";
import { SHRUNK_BELOW } from "../plan.ts";
import type { Words } from "../translations/words.ts";
import type { Zoom } from "./zoom.ts";

export function zoomControls(zoom: Zoom, viewer: HTMLElement, words: Words): HTMLElement {
  zoom.stage.setAttribute("role", "group");
  zoom.stage.setAttribute("aria-label", `${words.diagram}. ${words.keys}`);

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

  const toggle = fullScreen(viewer, zoom.signal, (large) => {
    zoom.large = large;
    relabel(enlarge, large ? "leaveFullScreen" : "fullScreen", words);
    (large ? zoom.stage : enlarge).focus({ preventScroll: true });
  });
  const enlarge = button("fullScreen", words, toggle);
  return html("div", { role: "group", "aria-label": words.zoom }, zoomOut, zoomIn, reset, enlarge);
}

/**
 * Returns a function that toggles full screen. If the browser refuses full screen, as on an iPhone
 * or in a frame, the viewer fills the window as a popover instead.
 */
function fullScreen(
  viewer: HTMLElement,
  signal: AbortSignal,
  changed: (large: boolean) => void,
): () => void {
  const page = viewer.parentElement;
  let height = 0;

  const update = (): void => {
    const large = viewer.matches(":is(:fullscreen, :popover-open)");
    if (!large) viewer.removeAttribute("popover");
    viewer.toggleAttribute("data-large", large);
    // Reserve the viewer's height, so that the page behind it does not move.
    page?.style.setProperty("min-height", large ? `${height}px` : null);
    changed(large);
  };
  viewer.addEventListener("fullscreenchange", update, { signal });
  viewer.addEventListener("toggle", update, { signal });

  const enter = async (): Promise<void> => {
    height = page?.offsetHeight ?? 0;
    page?.style.setProperty("min-height", `${height}px`);
    try {
      await viewer.requestFullscreen();
    } catch {
      viewer.popover = "auto";
      viewer.showPopover();
    }
  };

  return () => {
    if (document.fullscreenElement === viewer) void document.exitFullscreen();
    else if (viewer.popover) viewer.hidePopover();
    else void enter();
  };
}

/** Calls `start` whenever the pictures become shrunk. Its signal aborts when they no longer are. */
export function whileShrunk(
  pictures: HTMLElement[],
  fullWidth: number,
  signal: AbortSignal,
  start: (signal: AbortSignal) => void,
): void {
  let running: AbortController | undefined;
  const check = (): void => {
    const width = Math.max(...pictures.map(({ offsetWidth }) => offsetWidth));
    // A picture in a hidden tab has no width. One on the full screen keeps its way back.
    if (width === 0 || pictures[0]?.closest("[data-large]")) return;
    if (width >= fullWidth * SHRUNK_BELOW) running?.abort();
    else if (!running || running.signal.aborted) start((running = new AbortController()).signal);
  };
  // A change of layout inside the observer would be reported as an error.
  const resizes = new ResizeObserver(() => requestAnimationFrame(check));
  for (const picture of pictures) resizes.observe(picture);
  signal.addEventListener("abort", () => {
    resizes.disconnect();
    running?.abort();
  });
}
