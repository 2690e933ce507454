// Runs in the browser on every page. It loads the client only when a figure needs it.

import { PLAN_ATTRIBUTE } from "@dotpair/viewer/plan";

let observer: MutationObserver | undefined;

function loadIfNeeded(): void {
  if (!document.querySelector(`[${PLAN_ATTRIBUTE}]`)) return;
  observer?.disconnect();
  void import("@dotpair/viewer");
}

/** Docusaurus first calls this after hydration. Loading the client earlier would break that. */
export function onRouteDidUpdate(): void {
  // A figure may also be added to the current page later, for example by a lazy tab.
  observer ??= new MutationObserver(loadIfNeeded);
  observer.observe(document.body, { subtree: true, childList: true });
  loadIfNeeded();
}
