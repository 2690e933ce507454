// The data that a site's build passes to the viewer.

import type { Translations } from "./translations/words.ts";

/** A picture counts as shrunk below this share of its full width. style.css has the same number. */
export const SHRUNK_BELOW = 0.8;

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
  /** With "auto", the reader can zoom while the picture is shrunk. */
  zoom: boolean | "auto";
  /** The width in pixels at which the widest picture is easy to read. */
  fullWidth: number;
  /** A long, low picture opens at this size. With no share, it opens at its first node. */
  firstView?: { width: number; height: number; shareFromLeft?: number } | undefined;
  play: boolean;
  repeat: boolean;
  /** There is one step for each figure. */
  steps: Timing[];
  /** The locale that the author chose. Without one, the page's `lang` decides. */
  locale?: string | undefined;
  translations?: Translations | undefined;
}
