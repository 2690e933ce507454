// Runs in the browser on every page, and fetches the client once a page has a use for it.

import { PLAN_ATTRIBUTE } from "@dotpair/viewer/plan";

let changes: MutationObserver | undefined;

function loadIfNeeded(): void {
  if (!document.querySelector(`[${PLAN_ATTRIBUTE}]`)) return;
  changes?.disconnect();
  void import("@dotpair/viewer");
}

/** First called after hydration, which the client's elements would upset. */
export function onRouteDidUpdate(): void {
  // A figure may also arrive within a page, as in a lazy tab.
  changes ??= new MutationObserver(loadIfNeeded);
  changes.observe(document.body, { subtree: true, childList: true });
  loadIfNeeded();
}
