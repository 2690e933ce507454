// Puts a viewer before the figures of a plan. On a screen, style.css shows it in their place.
//
//   div.dotpair-viewer
//     figure
//       div.dotpair-stage > div > span.dotpair-picture, one for each step
//       figcaption > span, one for each step
//     div.dotpair-controls

import { html } from "./dom.ts";
import { copyPicture, naturalWidth, shareScale } from "./picture.ts";
import type { Plan } from "./plan.ts";
import { stepControls } from "./steps/controls.ts";
import { Player } from "./steps/player.ts";
import { transition } from "./steps/transition.ts";
import { zoomControls } from "./zoom/controls.ts";
import { startZoom } from "./zoom/start.ts";

/** This attribute marks the elements of the steps that are not shown. */
const AWAY = "data-away";

/** Aborting `signal` removes the viewer and restores the page. */
export function mountViewer(root: HTMLElement, plan: Plan, signal: AbortSignal): void {
  const blocks = Array.from(root.querySelectorAll(":scope > .dotpair"));
  const originals = root.querySelectorAll<HTMLElement>("figure > .dotpair-picture");
  const pictures = Array.from(originals, copyPicture);
  const captions = blocks.map((block) =>
    html("span", {}, block.querySelector("figcaption")?.textContent ?? ""),
  );

  const canvas = html("div", {}, ...pictures);
  shareScale(canvas, pictures);
  const stage = html("div", { class: "dotpair-stage" }, canvas);
  const figure = html("figure", {}, stage);
  if (captions.some(({ textContent }) => textContent)) {
    figure.append(html("figcaption", {}, ...captions));
  }
  const controls = html("div", { class: "dotpair-controls" });
  const viewer = html("div", { class: "dotpair-viewer" }, figure, controls);

  const show = (step: number): void => {
    figure.className = blocks[step]?.querySelector("figure")?.className ?? "";
    for (const parts of [blocks, pictures, captions]) {
      parts.forEach((part, index) => part.toggleAttribute(AWAY, index !== step));
    }
  };
  signal.addEventListener("abort", () => {
    viewer.remove();
    for (const block of blocks) block.removeAttribute(AWAY);
  });
  show(0);
  root.prepend(viewer);

  if (pictures.length > 1) {
    const move = (from: number, to: number): ReturnType<typeof transition> =>
      transition(canvas, pictures[from], pictures[to]);
    controls.append(stepControls(new Player(plan, { stage, show, move }, signal)));
    unfoldTogether(root, signal);
  }
  if (plan.zoom) {
    const zoom = startZoom(stage, canvas, Math.max(...pictures.map(naturalWidth)), signal);
    controls.append(zoomControls(zoom, viewer, signal));
  }
}

/** A reader who has opened one step's source wants to see the next one's. */
function unfoldTogether(root: HTMLElement, signal: AbortSignal): void {
  const follow = ({ target }: Event): void => {
    if (!(target instanceof HTMLDetailsElement) || target.closest(`[${AWAY}]`)) return;
    for (const details of root.querySelectorAll("details")) details.open = target.open;
  };
  root.addEventListener("toggle", follow, { capture: true, signal });
}
