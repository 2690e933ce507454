// Puts a viewer before the figures of a plan. On a screen, style.css shows it in their place.
//
//   div.dotpair-viewer
//     figure
//       div.dotpair-stage > div > span.dotpair-picture, one for each step
//       figcaption > span, one for each step
//     div.dotpair-controls

import { html } from "./dom.ts";
import { Explorer } from "./explore/explorer.ts";
import { findControls } from "./explore/find.ts";
import { copyPicture, naturalWidth, shareScale } from "./picture.ts";
import type { Plan } from "./plan.ts";
import { stepControls } from "./steps/controls.ts";
import { Player } from "./steps/player.ts";
import { transition } from "./steps/transition.ts";
import { wordsFor } from "./words/words.ts";
import { zoomControls } from "./zoom/controls.ts";
import { whileShrunk } from "./zoom/shrunk.ts";
import { startZoom } from "./zoom/start.ts";

/** This attribute marks the elements of the steps that are not shown. */
const AWAY = "data-away";

/** Aborting `signal` removes the viewer and restores the page. */
export function mountViewer(root: HTMLElement, plan: Plan, signal: AbortSignal): void {
  const blocks = Array.from(root.querySelectorAll(":scope > .dotpair"));
  // A host's code block may have a figure and a caption of its own.
  const inFigure = (block: Element, part: string): HTMLElement | null =>
    block.querySelector(`:scope > figure > ${part}`);
  const originals = blocks.flatMap((block) => inFigure(block, ".dotpair-picture") ?? []);
  const pictures = originals.map(copyPicture);
  const captions = blocks.map((block) =>
    html("span", {}, inFigure(block, "figcaption")?.textContent ?? ""),
  );
  const explorers = pictures.map((picture) =>
    picture.querySelector("svg") ? new Explorer(picture) : undefined,
  );
  const pageLocale = root.closest<HTMLElement>("[lang]")?.lang;
  const words = wordsFor([plan.locale, pageLocale], plan.translations);

  const canvas = html("div", {}, ...pictures);
  shareScale(canvas, pictures);
  const stage = html("div", { class: "dotpair-stage" }, canvas);
  const figure = html("figure", {}, stage);
  if (captions.some(({ textContent }) => textContent)) {
    figure.append(html("figcaption", {}, ...captions));
  }
  const controls = html("div", { class: "dotpair-controls" });
  const viewer = html("div", { class: "dotpair-viewer" }, figure, controls);

  let shown = 0;
  const show = (step: number): void => {
    shown = step;
    figure.className = originals[step]?.parentElement?.className ?? "";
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
    controls.append(stepControls(new Player(plan, { stage, show, move }, signal), words));
    unfoldTogether(root, signal);
  }
  const addZoom = (until: AbortSignal): void => {
    const zoom = startZoom(stage, canvas, Math.max(...pictures.map(naturalWidth)), until);
    const groups = [zoomControls(zoom, viewer, words, until)];
    if (explorers.some(Boolean)) groups.push(findControls(() => explorers[shown], zoom, words));
    controls.append(...groups);
    until.addEventListener("abort", () => {
      for (const group of groups) group.remove();
    });
  };
  if (plan.zoom === "auto") whileShrunk(pictures, plan.fullWidth, signal, addZoom);
  else if (plan.zoom) addZoom(signal);
}

/** A reader who has opened one step's source wants to see the next one's. */
function unfoldTogether(root: HTMLElement, signal: AbortSignal): void {
  const follow = ({ target }: Event): void => {
    const sources = Array.from(root.querySelectorAll<HTMLDetailsElement>("details.dotpair-source"));
    const toggled = sources.find((source) => source === target && !source.closest(`[${AWAY}]`));
    if (toggled) for (const source of sources) source.open = toggled.open;
  };
  root.addEventListener("toggle", follow, { capture: true, signal });
}
