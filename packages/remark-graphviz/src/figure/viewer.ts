// The markup of interactive figures: one that can be zoomed, or several that are shown as steps.

import type { FenceOptions } from "@dotpair/core/options";
import { sha256 } from "@dotpair/core/text";
import { PLAN_ATTRIBUTE, type Plan, type Timing } from "@dotpair/viewer/plan";
import type { RootContent } from "mdast";
import { blockElement } from "./element.ts";
import { clientNodes, figureBlock, type FigureContext, type PictureView } from "./markup.ts";
import { firstViewOf, fullWidthOf } from "./size.ts";

const DEFAULT_TIMING: Timing = { delay: 500, duration: 1500, ease: "ease-in-out" };

/** A figure, with the options and the source of its fence. */
export interface Step {
  view: PictureView;
  options: FenceOptions;
  source: RootContent[];
}

/** What the site sets for all viewers. */
export type ViewerDefaults = Pick<Plan, "zoom" | "locale" | "translations">;

/** Makes the markup of one figure, or of several steps. */
export function figuresNode(
  given: Step[],
  defaults: ViewerDefaults,
  context: FigureContext,
): RootContent {
  // A node keeps its size from step to step.
  const scale = Math.max(...given.map(({ view }) => view.scale));
  const steps = given.map((step) => ({ ...step, view: { ...step.view, scale } }));
  // Steps hide their figures, and with them the other way to enlarge a picture.
  const zoom = firstSet(steps, "zoom") ?? (defaults.zoom || (steps.length > 1 && "auto"));
  const interactive = zoom !== false || steps.length > 1;
  const blocks = steps.map(({ view, source }) => {
    const inline = interactive && view.inline === "auto" ? "always" : view.inline;
    return figureBlock({ ...view, inline }, source, context);
  });
  if (!interactive && blocks[0]) return blocks[0];
  const plan = JSON.stringify(planOf(steps, { ...defaults, zoom }));
  return blockElement({ [PLAN_ATTRIBUTE]: plan }, [...blocks, ...clientNodes(context)]);
}

function firstSet<Name extends keyof FenceOptions>(steps: Step[], name: Name): FenceOptions[Name] {
  return steps.map(({ options }) => options[name]).find((value) => value !== undefined);
}

function planOf(steps: Step[], settings: ViewerDefaults): Plan {
  // Each step inherits the timing of the previous step, unless it sets its own.
  let timing = DEFAULT_TIMING;
  const timings = steps.map(({ options }) => {
    const { delay = timing.delay, duration = timing.duration, ease = timing.ease } = options;
    return (timing = { delay, duration, ease });
  });
  const identity = steps.map(({ view }) => view.id + view.picture.path).join();
  return {
    key: sha256(identity).slice(0, 8),
    ...settings,
    fullWidth: Math.max(...steps.map(({ view }) => fullWidthOf(view))),
    // Steps are shown whole, because a change could happen anywhere in them.
    firstView: steps.length === 1 && steps[0] ? firstViewOf(steps[0].view) : undefined,
    play: firstSet(steps, "play") ?? true,
    repeat: firstSet(steps, "repeat") ?? false,
    steps: timings,
  };
}
