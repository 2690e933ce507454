// The data that a site's build passes to the viewer.

export type Ease = "linear" | "ease-in" | "ease-out" | "ease-in-out";

/** This attribute holds a `Plan` as JSON. It is on the element around the plan's figures. */
export const PLAN_ATTRIBUTE = "data-dotpair";

/** The timing of the transition to a step. Times are in milliseconds. */
export interface Timing {
  delay: number;
  duration: number;
  ease: Ease;
}

export interface Plan {
  /** The key changes with the figures, so we notice when a dev server edits the page in place. */
  key: string;
  zoom: boolean;
  play: boolean;
  repeat: boolean;
  /** There is one step for each figure. */
  steps: Timing[];
}
