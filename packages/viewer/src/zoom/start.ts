import { followKeys } from "./keys.ts";
import { followPointers } from "./pointers.ts";
import { Zoom } from "./zoom.ts";

/** Pan and zoom by pointer and keyboard, for sites and Obsidian. Each host adds its own buttons. */
export function startZoom(
  stage: HTMLElement,
  canvas: HTMLElement,
  width: number,
  life: AbortSignal,
): Zoom {
  const zoom = new Zoom(stage, canvas, width, life);
  followPointers(zoom, life);
  followKeys(zoom, life);
  return zoom;
}
