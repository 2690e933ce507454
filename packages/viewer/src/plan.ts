// What a site's build tells the viewer.

export type Ease = "linear" | "ease-in" | "ease-out" | "ease-in-out";

/** It holds a `Plan` as JSON, on the element around the figures that the plan is for. */
export const PLAN_ATTRIBUTE = "data-dotpair";

/** How a step is reached. Times are in milliseconds. */
export interface Timing {
  delay: number;
  duration: number;
  ease: Ease;
}

export interface Plan {
  /** Changes with the figures, for dev servers that edit a page in place. */
  key: string;
  zoom: boolean;
  play: boolean;
  repeat: boolean;
  /** One for each figure. */
  steps: Timing[];
}
