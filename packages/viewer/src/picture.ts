import { copyOf } from "./dom.ts";

/**
 * Copies a picture for the viewer. The original is left unchanged, because it is used for printing
 * and a framework may own it.
 */
export function copyPicture(original: HTMLElement): HTMLElement {
  const copy = copyOf(original);
  // The copy needs its own ids, because a gradient in the hidden original is not rendered.
  const renamed = (id: string): string => `${id}-copy`;
  for (const element of copy.querySelectorAll("svg *")) {
    if (element.id) element.id = renamed(element.id);
    for (const attribute of element.attributes) {
      const isReference = element.localName === "textPath" && attribute.name === "href";
      if (isReference) attribute.value = renamed(attribute.value);
      else if (["fill", "stroke", "style"].includes(attribute.name)) {
        attribute.value = attribute.value.replace(/url\("?#[\w-]+/g, renamed);
      }
    }
  }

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
