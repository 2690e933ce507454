// The script that runs in the reader's browser. A page only has to load it. It finds the figures on
// the page, including those that a router or a tab adds later.

import { renewIds, repeatedPictures } from "./ids.ts";
import { PLAN_ATTRIBUTE, type Plan } from "./plan.ts";
import { mountViewer } from "./viewer.ts";

const mounted = new Map<HTMLElement, { plan: string; controller: AbortController }>();

function update(): void {
  repeatedPictures().forEach(renewIds);
  for (const [root, { plan, controller }] of mounted) {
    if (root.isConnected && root.getAttribute(PLAN_ATTRIBUTE) === plan) continue;
    mounted.delete(root);
    controller.abort();
  }
  for (const root of document.querySelectorAll<HTMLElement>(`[${PLAN_ATTRIBUTE}]`)) {
    if (mounted.has(root)) continue;
    const plan = root.getAttribute(PLAN_ATTRIBUTE) ?? "";
    const controller = new AbortController();
    mounted.set(root, { plan, controller });
    try {
      mountViewer(root, JSON.parse(plan) as Plan, controller.signal);
    } catch (error) {
      // This figure keeps its plain pictures. The other figures still get their viewers.
      controller.abort();
      reportError(error);
    }
  }
}

function start(): void {
  const changes = { subtree: true, childList: true, attributeFilter: [PLAN_ATTRIBUTE] };
  new MutationObserver(update).observe(document, changes);
  update();
}

// A framework may import this on its server, too.
if (typeof document !== "undefined") {
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", start);
  else start();
}
