import { SHRUNK_BELOW } from "../plan.ts";

/** Calls `start` whenever the pictures become shrunk. Its signal aborts when they no longer are. */
export function whileShrunk(
  pictures: HTMLElement[],
  fullWidth: number,
  signal: AbortSignal,
  start: (signal: AbortSignal) => void,
): void {
  let running: AbortController | undefined;
  const resizes = new ResizeObserver(() => {
    const width = Math.max(...pictures.map(({ offsetWidth }) => offsetWidth));
    // A picture in a hidden tab has no width. One on the full screen keeps its way back.
    if (width === 0 || pictures[0]?.closest("[data-large]")) return;
    const isShrunk = width < fullWidth * SHRUNK_BELOW;
    if (isShrunk === Boolean(running)) return;
    const [last, next] = [running, (running = isShrunk ? new AbortController() : undefined)];
    // A change of layout inside the observer would be reported as an error.
    requestAnimationFrame(() => {
      last?.abort();
      if (next && !next.signal.aborted) start(next.signal);
    });
  });
  for (const picture of pictures) resizes.observe(picture);
  signal.addEventListener("abort", () => {
    resizes.disconnect();
    running?.abort();
  });
}
