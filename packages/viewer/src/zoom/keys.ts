import type { Zoom } from "./zoom.ts";

const PAN_PIXELS = 60;

const ARROWS: Partial<Record<string, [number, number]>> = {
  ArrowLeft: [PAN_PIXELS, 0],
  ArrowRight: [-PAN_PIXELS, 0],
  ArrowUp: [0, PAN_PIXELS],
  ArrowDown: [0, -PAN_PIXELS],
};

export function followKeys(zoom: Zoom, signal: AbortSignal): void {
  const actions: Partial<Record<string, () => void>> = {
    "+": zoom.zoomIn,
    "=": zoom.zoomIn,
    "-": zoom.zoomOut,
    "0": zoom.reset,
  };

  const press = (event: KeyboardEvent): void => {
    // With these modifiers, the keys control the browser's own zoom and history.
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const [action, arrow] = [actions[event.key], ARROWS[event.key]];
    action?.();
    // An arrow that cannot move the picture scrolls the page.
    if (action ?? (arrow && zoom.panBy(...arrow))) event.preventDefault();
  };

  const reveal = (event: FocusEvent): void => {
    const link = event.target as Element;
    if (link !== zoom.stage && link.matches(":focus-visible")) zoom.centreOn(link);
  };

  zoom.stage.addEventListener("keydown", press, { signal });
  zoom.stage.addEventListener("focusin", reveal, { signal });
}
