import type { Ease, Timing } from "../plan.ts";

/** Shows the state at a progress from 0 to 1. */
export type Tween = (progress: number) => void;

export interface Motion {
  draw: Tween;
  /** Removes everything that `draw` has drawn. */
  end: () => void;
}

const CURVES: Record<Ease, (time: number) => number> = {
  linear: (time) => time,
  "ease-in": (time) => time ** 3,
  "ease-out": (time) => 1 - (1 - time) ** 3,
  "ease-in-out": (time) => (time < 0.5 ? 4 * time ** 3 : 1 - 4 * (1 - time) ** 3),
};

/** Runs a motion, then calls `done`. Returns a function that skips to the end. */
export function animate(motion: Motion, { duration, ease }: Timing, done: () => void): () => void {
  const start = performance.now();
  let request = 0;
  const finish = (): void => {
    cancelAnimationFrame(request);
    motion.end();
    done();
  };
  const frame = (): void => {
    const time = (performance.now() - start) / duration;
    if (time >= 1) {
      finish();
      return;
    }
    motion.draw(CURVES[ease](time));
    request = requestAnimationFrame(frame);
  };
  motion.draw(0);
  request = requestAnimationFrame(frame);
  return finish;
}

export function interpolate(from: number[], to: number[], progress: number): number[] {
  return from.map((start, index) => start + ((to[index] ?? start) - start) * progress);
}
