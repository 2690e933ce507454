import { decodePath, isRemote } from "@dotpair/core/text";
import { Keymap, type App, type HoverParent } from "obsidian";
import { warnOnFailure } from "../notice.ts";

/** The id under which the Page preview plugin knows our links. */
export const HOVER_SOURCE = "dotpair";

/** Returns the note that a URL names, with any heading or block, or `undefined` for a web URL. */
function linkText(url: string): string | undefined {
  const wiki = /^\s*!?\[\[([^|]*?)(?:\|.*)?\]\]\s*$/s.exec(url)?.[1];
  if (wiki !== undefined) return wiki.trim();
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
        // Obsidian can position a popover only next to an HTML element.
        targetEl: svg.parentElement,
        linktext,
        sourcePath: notePath(),
      });
    });
  }
}
