// The markup of interactive figures: one that can be zoomed, or several that are shown as steps.
//
//   div[data-dotpair]
//     div.dotpair, one for each step
//     script, if the host loads the client that way

import type { FenceOptions } from "@dotpair/core";
import { sha256 } from "@dotpair/core/text";
import { PLAN_ATTRIBUTE, type Plan, type Timing } from "@dotpair/viewer/plan";
import type { RootContent } from "mdast";
import { blockElement, element } from "./element.ts";
import { blockNode, figureNode, type ImageOf, type PictureView } from "./markup.ts";

const DEFAULT_TIMING: Timing = { delay: 500, duration: 1500, ease: "ease-in-out" };

/** A figure, with the options and the source of its fence. */
export interface Step {
  view: PictureView;
  options: FenceOptions;
  source: RootContent[];
}

export interface ViewerHost {
  image: ImageOf;
  /** The URL of the client script. If it is set, each interactive figure gets a script tag. */
  client?: string | undefined;
}

/** Makes the markup of one figure, or of several steps. `zoom` is the site's default. */
export function figuresNode(steps: Step[], zoom: boolean, host: ViewerHost): RootContent {
  const plan = planOf(steps, zoom);
  const interactive = plan.zoom || steps.length > 1;
  const blocks = steps.map(({ view, source }) => {
    const inline = interactive && view.inline === "auto" ? "always" : view.inline;
    return blockNode([figureNode({ ...view, inline }, host.image), ...source]);
  });
  if (!interactive && blocks[0]) return blocks[0];
  const scripts = host.client ? [element("script", { type: "module", src: host.client }, [])] : [];
  return blockElement({ [PLAN_ATTRIBUTE]: JSON.stringify(plan) }, [...blocks, ...scripts]);
}

function planOf(steps: Step[], zoom: boolean): Plan {
  const flag = (name: "zoom" | "play" | "repeat"): boolean | undefined =>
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
    zoom: flag("zoom") ?? zoom,
    play: flag("play") ?? true,
    repeat: flag("repeat") ?? false,
    steps: timings,
  };
}
