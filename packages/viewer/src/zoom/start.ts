import { followKeys } from "./keys.ts";
import { followPointers } from "./pointers.ts";
import { Zoom } from "./zoom.ts";

/** Starts pan and zoom by pointer and keyboard. Sites and Obsidian add their own buttons. */
export function startZoom(
  stage: HTMLElement,
  canvas: HTMLElement,
  width: number,
  signal: AbortSignal,
): Zoom {
  const zoom = new Zoom(stage, canvas, width, signal);
  followPointers(zoom, signal);
  followKeys(zoom, signal);
  return zoom;
}
