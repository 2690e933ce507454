// The markup of interactive figures: one that can be zoomed, or several that are shown as steps.
//
//   div[data-dotpair]
//     div.dotpair, one for each step
//     script, if the host loads the client that way

import type { FenceOptions } from "@dotpair/core";
import { sha256 } from "@dotpair/core/text";
import { PLAN_ATTRIBUTE, type Plan, type Timing } from "@dotpair/viewer/plan";
import type { RootContent } from "mdast";
import { blockElement } from "./element.ts";
import {
  blockNode,
  clientNodes,
  figureNode,
  labelNodes,
  type FigureContext,
  type PictureView,
} from "./markup.ts";
import { fullWidthOf } from "./size.ts";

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
  const plan = planOf(steps, defaults);
  const interactive = plan.zoom !== false || steps.length > 1;
  const blocks = steps.map(({ view, source }) => {
    const inline = interactive && view.inline === "auto" ? "always" : view.inline;
    return blockNode([
      figureNode({ ...view, inline }, context),
      ...source,
      ...labelNodes(view, "p"),
    ]);
  });
  if (!interactive && blocks[0]) return blocks[0];
  return blockElement({ [PLAN_ATTRIBUTE]: JSON.stringify(plan) }, [
    ...blocks,
    ...clientNodes(context),
  ]);
}

function planOf(steps: Step[], { zoom, ...language }: ViewerDefaults): Plan {
  const flag = <Name extends "zoom" | "play" | "repeat">(name: Name): FenceOptions[Name] =>
    steps.map(({ options }) => options[name]).find((value) => value !== undefined);
  // Each step inherits the timing of the previous step, unless it sets its own.
  let timing = DEFAULT_TIMING;
  const timings = steps.map(({ options }) => {
    const { delay = timing.delay, duration = timing.duration, ease = timing.ease } = options;
    return (timing = { delay, duration, ease });
  });
  const identity = steps.map(({ view }) => view.id + view.picture.path).join();
  return {
    key: sha256(identity).slice(0, 8),
    // Steps hide their figures, and with them the other way to enlarge a picture.
    zoom: flag("zoom") ?? (zoom || (steps.length > 1 && "auto")),
    fullWidth: Math.max(...steps.map(({ view }) => fullWidthOf(view))),
    play: flag("play") ?? true,
    repeat: flag("repeat") ?? false,
    steps: timings,
    ...language,
  };
}
