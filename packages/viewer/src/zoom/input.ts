// Pan and zoom by mouse, touch and keyboard. In a page, the plain wheel and a vertical swipe still
// scroll. The stage's `touch-action` allows that swipe, and the browser then cancels the pointer.

import type { Point } from "../dom.ts";
import { Zoom } from "./zoom.ts";

/** Sites and Obsidian add their own buttons. */
export function startZoom(...parameters: ConstructorParameters<typeof Zoom>): Zoom {
  const zoom = new Zoom(...parameters);
  followPointers(zoom);
  followKeys(zoom);
  return zoom;
}

/** A pointer that moves fewer pixels than this still counts as a click. */
const DRAG_THRESHOLD = 4;
const ARROW_PIXELS = 48;
const PAN_PIXELS = 60;

function followPointers(zoom: Zoom): void {
  const { stage, signal } = zoom;
  const held = new Map<number, Point>();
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

  // The arrows that tell of more to the side are pseudo-elements, so their events are the stage's.
  const isOnArrow = ({ target, offsetX }: MouseEvent): boolean =>
    target === stage && Math.min(offsetX, stage.clientWidth - offsetX) < ARROW_PIXELS;

  on("click", (event) => {
    // Only the click that ends a drag is cancelled. A keyboard click has a `detail` of 0.
    if (dragged && event.detail > 0) {
      event.preventDefault();
      event.stopPropagation();
    } else if (isOnArrow(event)) zoom.panBy(1.5 * (stage.clientWidth / 2 - event.offsetX), 0);
  });

  on("dblclick", (event) => {
    if (!isOnArrow(event)) zoom.enlarge(2, pointOf(event));
  });

  on("dragstart", (event) => {
    event.preventDefault();
  });

  // A pinch on a touchpad arrives as the wheel with Ctrl.
  on("wheel", (event) => {
    const isSideways = Math.abs(event.deltaX) > Math.abs(event.deltaY);
    if (isSideways && zoom.panBy(-event.deltaX, 0)) event.preventDefault();
    if (isSideways || !(zoom.large || event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    const pixels = event.deltaMode === event.DOM_DELTA_PIXEL ? event.deltaY : event.deltaY * 16;
    // A touchpad sends many small amounts, and a mouse one large one for each notch.
    const amount = Math.sign(pixels) * Math.min(Math.abs(pixels), 25);
    zoom.zoomBy(Math.exp(-amount / 100), pointOf(event));
  });
}

function pointOf({ clientX, clientY }: MouseEvent): Point {
  return { x: clientX, y: clientY };
}

function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

const ARROW_KEYS: Partial<Record<string, [number, number]>> = {
  ArrowLeft: [PAN_PIXELS, 0],
  ArrowRight: [-PAN_PIXELS, 0],
  ArrowUp: [0, PAN_PIXELS],
  ArrowDown: [0, -PAN_PIXELS],
};

function followKeys(zoom: Zoom): void {
  const actions: Partial<Record<string, () => void>> = {
    "+": zoom.zoomIn,
    "=": zoom.zoomIn,
    "-": zoom.zoomOut,
    "0": zoom.reset,
  };

  const press = (event: KeyboardEvent): void => {
    // With these modifiers, the keys control the browser's own zoom and history.
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const [action, arrow] = [actions[event.key], ARROW_KEYS[event.key]];
    action?.();
    // An arrow that cannot move the picture scrolls the page.
    if (action ?? (arrow && zoom.panBy(...arrow))) event.preventDefault();
  };

  const reveal = (event: FocusEvent): void => {
    const link = event.target as Element;
    if (link !== zoom.stage && link.matches(":focus-visible")) zoom.centreOn(link);
  };

  zoom.stage.addEventListener("keydown", press, { signal: zoom.signal });
  zoom.stage.addEventListener("focusin", reveal, { signal: zoom.signal });
}
