// Puts a viewer before the figures of a plan. On a screen, style.css shows it in their place.
// Its markup is public: docs/viewer.md shows it, under "Styling".

import { copyOf, html } from "./dom.ts";
import { Explorer, findControls } from "./explore.ts";
import { renewIds } from "./ids.ts";
import type { Plan } from "./plan.ts";
import { Player, stepControls, type StepView } from "./steps/player.ts";
import { transition } from "./steps/transition.ts";
import { wordsFor } from "./translations/words.ts";
import { whileShrunk, zoomControls } from "./zoom/controls.ts";
import { startZoom } from "./zoom/input.ts";

/** This attribute marks the elements of the steps that are not shown. */
const INACTIVE = "data-inactive";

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
      parts.forEach((part, index) => part.toggleAttribute(INACTIVE, index !== step));
    }
  };
  signal.addEventListener("abort", () => {
    viewer.remove();
    for (const block of blocks) block.removeAttribute(INACTIVE);
  });
  show(0);
  root.prepend(viewer);

  if (pictures.length > 1) {
    const move: StepView["move"] = (from, to) => transition(canvas, pictures[from], pictures[to]);
    controls.append(stepControls(new Player(plan, { stage, show, move }, signal), words));
    unfoldTogether(root, signal);
  }
  const addZoom = (until: AbortSignal): void => {
    const { fullWidth, firstView: view } = plan;
    const firstView = view && { shareFromLeft: firstNodeShare(canvas), ...view };
    if (view) stage.style.setProperty("--dotpair-stage-height", `${view.height}px`);
    const zoom = startZoom(stage, canvas, fullWidth, until, firstView);
    const groups = [zoomControls(zoom, viewer, words)];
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
    const toggled = sources.find((source) => source === target && !source.closest(`[${INACTIVE}]`));
    if (toggled) for (const source of sources) source.open = toggled.open;
  };
  root.addEventListener("toggle", follow, { capture: true, signal });
}

/**
 * Copies a picture for the viewer. The original is left unchanged, because it is used for printing
 * and a framework may own it.
 */
function copyPicture(original: HTMLElement): HTMLElement {
  const copy = copyOf(original);
  // The copy needs its own ids, because a gradient in the hidden original is not rendered.
  renewIds(copy);

  // A site's router handles only its own links, so clicks are forwarded to the original.
  const links = original.querySelectorAll("a");
  copy.querySelectorAll("a").forEach((link, index) => {
    link.addEventListener("click", (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
      event.preventDefault();
      event.stopPropagation();
      links[index]?.dispatchEvent(new MouseEvent("click", event));
    });
  });
  return copy;
}

/** Makes a narrow column shrink all pictures alike, so that a node keeps its size between steps. */
function shareScale(canvas: HTMLElement, pictures: HTMLElement[]): void {
  // A Content Security Policy may have blocked the style.
  const widths = pictures.map(
    ({ style, firstElementChild: image }) => style.width || `${image?.getAttribute("width")}px`,
  );
  const [unit, otherUnit] = new Set(widths.map((width) => width.replace(/^[\d.]+/, "")));
  const widest = Math.max(...widths.map(parseFloat));
  if (otherUnit || !widest) return;
  canvas.style.width = `${widest}${unit}`;
  pictures.forEach(({ style }, index) => {
    style.width = `${(100 * parseFloat(widths[index] ?? "")) / widest}%`;
  });
}

/** Where the first node is, from 0 at the picture's left edge to 1 at its right. */
function firstNodeShare(canvas: HTMLElement): number {
  const node = canvas.querySelector(".node")?.getBoundingClientRect();
  const { x, width } = canvas.getBoundingClientRect();
  return node?.width ? (node.x + node.width / 2 - x) / width : 0;
}
