// Runs in the browser on every page. It loads the client only when a figure needs it.

import { repeatedPictures } from "@dotpair/viewer/ids";
import { PLAN_ATTRIBUTE } from "@dotpair/viewer/plan";

let observer: MutationObserver | undefined;

function loadIfNeeded(): void {
  if (!document.querySelector(`[${PLAN_ATTRIBUTE}]`) && repeatedPictures().length === 0) return;
  observer?.disconnect();
  void import("@dotpair/viewer");
}

/** The theme's `details` takes a click on any summary inside it as meant for itself. */
function keepClickFromTheme(event: Event): void {
  if ((event.target as Element).matches(".dotpair-source > summary")) event.stopPropagation();
}

/** Docusaurus first calls this after hydration. Loading the client earlier would break that. */
export function onRouteDidUpdate(): void {
  document.addEventListener("click", keepClickFromTheme, { capture: true });
  // A figure may also be added to the current page later, for example by a lazy tab.
  observer ??= new MutationObserver(loadIfNeeded);
  observer.observe(document.body, { subtree: true, childList: true });
  loadIfNeeded();
}
