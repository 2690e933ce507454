// Runs in the browser, on each page that has a figure.
// It rests on how VitePress 1 prefetches: it reads `pathname` of each link, and throws if there is none.

import "../../../style.css";
import { loadClientWhenNeeded } from "../shared/load-client.ts";

let observer: MutationObserver | undefined;

/** Adds the role that template.ts leaves out, and the `pathname` that a link in an SVG lacks. */
function completeFigures(): void {
  for (const box of document.querySelectorAll(".dotpair-scroll")) box.setAttribute("role", "group");
  for (const link of document.querySelectorAll<SVGAElement>(".dotpair-picture svg a")) {
    // Later browsers may have their own.
    if (!Reflect.has(link, "pathname")) {
      const get = (): string => new URL(link.href.baseVal, link.baseURI).pathname;
      Object.defineProperty(link, "pathname", { get });
    }
  }
}

function mounted(): void {
  // A figure may also be added later, as `<ClientOnly>` does.
  observer ??= new MutationObserver(completeFigures);
  observer.observe(document.body, { subtree: true, childList: true });
  completeFigures();
  loadClientWhenNeeded();
}

/** Vue calls this with the page's component, as it does for any custom block. */
export default function addClient(page: { mixins?: object[] }): void {
  page.mixins = [...(page.mixins ?? []), { mounted }];
}
