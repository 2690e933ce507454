// The script for readers. Loading it is all that a page does: it finds the figures that are
// there, and those that a router or a tab brings later.

import { PLAN_ATTRIBUTE, type Plan } from "./plan.ts";
import { mountViewer } from "./viewer.ts";

const mounted = new Map<HTMLElement, { plan: string; life: AbortController }>();

function update(): void {
  for (const [root, { plan, life }] of mounted) {
    if (root.isConnected && root.getAttribute(PLAN_ATTRIBUTE) === plan) continue;
    mounted.delete(root);
    life.abort();
  }
  for (const root of document.querySelectorAll<HTMLElement>(`[${PLAN_ATTRIBUTE}]`)) {
    if (mounted.has(root)) continue;
    const plan = root.getAttribute(PLAN_ATTRIBUTE) ?? "";
    const life = new AbortController();
    mounted.set(root, { plan, life });
    try {
      mountViewer(root, JSON.parse(plan) as Plan, life.signal);
    } catch (error) {
      // This one stays as plain pictures, and the others go on.
      life.abort();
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
