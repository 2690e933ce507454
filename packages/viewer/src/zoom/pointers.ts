// Handles mouse, wheel and touch. In a page, the plain wheel and a vertical swipe still scroll. The
// stage's `touch-action` allows that swipe, and the browser then cancels the pointer.

import type { ScreenPoint, Zoom } from "./zoom.ts";

/** A pointer that moves fewer pixels than this still counts as a click. */
const DRAG_THRESHOLD = 4;

export function followPointers(zoom: Zoom, signal: AbortSignal): void {
  const { stage } = zoom;
  const held = new Map<number, ScreenPoint>();
  let dragged = false;

  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => {
    stage.addEventListener(type, listener, { signal, capture: true, passive: false });
  };

  on("pointerdown", (event) => {
    // A new gesture starts, so any pointer still in `held` was released without an event.
    if (event.isPrimary) held.clear();
    if (held.size === 0) dragged = false;
    if (event.button === 0) held.set(event.pointerId, pointOf(event));
  });

  on("pointermove", (event) => {
    if (event.buttons === 0) held.delete(event.pointerId);
    const [from, to] = [held.get(event.pointerId), pointOf(event)];
    if (!from) return;
    const other = Array.from(held.values()).find((point) => point !== from);
    if (!dragged && !other && (!zoom.canZoomOut || distance(from, to) < DRAG_THRESHOLD)) return;
    dragged = true;
    // Capture only once a drag starts. Otherwise no click would reach a link.
    stage.setPointerCapture(event.pointerId);
    held.set(event.pointerId, to);
    if (other) {
      const middle = { x: (from.x + other.x) / 2, y: (from.y + other.y) / 2 };
      zoom.zoomBy(distance(to, other) / Math.max(distance(from, other), 1), middle);
    }
    zoom.panBy((to.x - from.x) / held.size, (to.y - from.y) / held.size);
  });

  for (const type of ["pointerup", "pointercancel"] as const) {
    on(type, (event) => held.delete(event.pointerId));
  }

  // Without this, two fingers that move in the same direction would scroll the page.
  on("touchmove", (event) => {
    if (held.size > 1 && event.cancelable) event.preventDefault();
  });

  on("click", (event) => {
    // Only the click that ends a drag is cancelled. A keyboard click has a `detail` of 0.
    if (!dragged || event.detail === 0) return;
    event.preventDefault();
    event.stopPropagation();
  });

  on("dblclick", (event) => {
    zoom.zoomBy(2, pointOf(event));
  });

  on("dragstart", (event) => {
    event.preventDefault();
  });

  // A pinch on a touchpad arrives as the wheel with Ctrl.
  on("wheel", (event) => {
    if (!zoom.large && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const pixels = event.deltaMode === event.DOM_DELTA_PIXEL ? event.deltaY : event.deltaY * 16;
    // A touchpad sends many small amounts, and a mouse one large one for each notch.
    const amount = Math.sign(pixels) * Math.min(Math.abs(pixels), 25);
    zoom.zoomBy(Math.exp(-amount / 100), pointOf(event));
  });
}

function pointOf({ clientX, clientY }: MouseEvent): ScreenPoint {
  return { x: clientX, y: clientY };
}

function distance(a: ScreenPoint, b: ScreenPoint): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}
