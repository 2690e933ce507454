import { decodePath, isRemote, readWikilink } from "@dotpair/core/text";
import { Keymap, type App, type HoverParent } from "obsidian";
import { warnOnFailure } from "../notice.ts";

/** The id under which the Page preview plugin knows our links. */
export const HOVER_SOURCE = "dotpair";

/** Returns the note that a URL names, with any heading or block, or `undefined` for a web URL. */
function linkText(url: string): string | undefined {
  const wiki = readWikilink(url);
  if (wiki) return wiki.path + wiki.part;
  return isRemote(url) ? undefined : decodePath(url);
}

/** Makes the links in an inline picture behave like the links in a note. */
export function connectLinks(
  app: App,
  svg: SVGElement,
  notePath: () => string,
  beforeOpen?: () => void,
): void {
  const hoverParent: HoverParent = { hoverPopover: null };
  for (const link of svg.querySelectorAll<SVGAElement>("a[data-href]")) {
    const url = link.dataset.href ?? "";
    const linktext = linkText(url);
    const open = (event: MouseEvent | KeyboardEvent): void => {
      event.preventDefault();
      event.stopPropagation();
      if (linktext === undefined) {
        link.win.open(url.replace(/^\/\//, "https://"), "_blank", "noopener");
        return;
      }
      beforeOpen?.();
      warnOnFailure(app.workspace.openLinkText(linktext, notePath(), Keymap.isModEvent(event)));
    };
    link.addEventListener("click", open);
    link.addEventListener("auxclick", (event) => {
      if (event.button === 1) open(event);
    });
    link.addEventListener("keydown", (event) => {
      if (event.key === "Enter") open(event);
    });
    if (linktext === undefined) continue;
    link.addEventListener("mouseover", (event) => {
      app.workspace.trigger("hover-link", {
        event,
        source: HOVER_SOURCE,
        hoverParent,
        targetEl: hoverTarget(link, event),
        linktext,
        sourcePath: notePath(),
      });
    });
  }
}

/**
 * Obsidian can attach a page preview only to an HTML element, and keeps it open while the pointer
 * is there. So each link gets one of its own, which covers a node, or the spot on an edge.
 */
function hoverTarget(link: SVGAElement, { clientX, clientY, target }: MouseEvent): Element {
  const known = link.querySelector("foreignObject > div");
  if (known === target && known) return known;
  link.querySelector("foreignObject")?.remove();
  const spot = new DOMPoint(clientX, clientY).matrixTransform(link.getScreenCTM()?.inverse());
  const { x, y, width, height } = link.closest(".node")
    ? link.getBBox()
    : new DOMRect(spot.x - 8, spot.y - 8, 16, 16);
  const frame = link.createSvg("foreignObject", { attr: { x, y, width, height } });
  return frame.appendChild(known ?? createDiv("dotpair-link"));
}
