// Runs in the browser.

import { repeatedPictures } from "@dotpair/viewer/ids";
import { PLAN_ATTRIBUTE } from "@dotpair/viewer/plan";

let observer: MutationObserver | undefined;

function loadIfNeeded(): void {
  if (!document.querySelector(`[${PLAN_ATTRIBUTE}]`) && repeatedPictures().length === 0) return;
  observer?.disconnect();
  void import("@dotpair/viewer");
}

/** Call this after hydration, which the client would break by changing the page. */
export function loadClientWhenNeeded(): void {
  // A figure may also be added to the current page later, for example by a lazy tab.
  observer ??= new MutationObserver(loadIfNeeded);
  observer.observe(document.body, { subtree: true, childList: true });
  loadIfNeeded();
}
