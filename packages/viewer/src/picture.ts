import { copyOf } from "./dom.ts";
import { renewIds } from "./ids.ts";

/**
 * Copies a picture for the viewer. The original is left unchanged, because it is used for printing
 * and a framework may own it.
 */
export function copyPicture(original: HTMLElement): HTMLElement {
  const copy = copyOf(original);
  // The copy needs its own ids, because a gradient in the hidden original is not rendered.
  renewIds(copy);

  // A site's router handles only its own links, so clicks are forwarded to the original.
  const links = original.querySelectorAll("a");
  copy.querySelectorAll("a").forEach((link, index) => {
    link.addEventListener("click", (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
      event.preventDefault();
      event.stopPropagation();
      links[index]?.dispatchEvent(new MouseEvent("click", event));
    });
  });
  return copy;
}

/** Returns the width in CSS pixels, before a narrow column or an option shrinks the picture. */
export function naturalWidth(picture: HTMLElement): number {
  return Number(picture.firstElementChild?.getAttribute("width"));
}

/** Makes a narrow column shrink all pictures alike, so that a node keeps its size between steps. */
export function shareScale(canvas: HTMLElement, pictures: HTMLElement[]): void {
  if (!pictures.every(({ style }) => style.width.endsWith("px"))) return;
  const widest = Math.max(...pictures.map(({ style }) => parseFloat(style.width)));
  canvas.style.width = `${widest}px`;
  for (const { style } of pictures) style.width = `${(100 * parseFloat(style.width)) / widest}%`;
}
