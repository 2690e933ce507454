// Runs in the browser, on each page that has a figure.
// It rests on how VitePress 1 prefetches: it reads `pathname` of each link, and throws if there is none.

import "../../../style.css";
import { loadClientWhenNeeded } from "../shared/load-client.ts";

let observer: MutationObserver | undefined;

/** A link in an SVG has no `pathname`, so we give ours one. */
function completeLinks(): void {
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
  observer ??= new MutationObserver(completeLinks);
  observer.observe(document.body, { subtree: true, childList: true });
  completeLinks();
  loadClientWhenNeeded();
}

/** Vue calls this with the page's component, as it does for any custom block. */
export default function addClient(page: { mixins?: object[] }): void {
  page.mixins = [...(page.mixins ?? []), { mounted }];
}
