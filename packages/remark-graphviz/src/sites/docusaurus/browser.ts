// Runs in the browser on every page. It loads the client only when a figure needs it.

import { loadClientWhenNeeded } from "../shared/load-client.ts";

/** The theme's `details` takes a click on any summary inside it as meant for itself. */
function keepClickFromTheme(event: Event): void {
  if ((event.target as Element).matches(".dotpair-source > summary")) event.stopPropagation();
}

/** Docusaurus first calls this after hydration. Loading the client earlier would break that. */
export function onRouteDidUpdate(): void {
  document.addEventListener("click", keepClickFromTheme, { capture: true });
  loadClientWhenNeeded();
}
