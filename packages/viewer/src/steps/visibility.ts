const THRESHOLDS = Array.from({ length: 21 }, (_, index) => index / 20);

/** Calls `changed` when half of an element has come into view, and when all of it has left. */
export function watchVisibility(
  element: Element,
  signal: AbortSignal,
  changed: (visible: boolean) => void,
): void {
  let visible = false;
  const look = (entries: IntersectionObserverEntry[]): void => {
    for (const { isIntersecting, intersectionRatio, intersectionRect } of entries) {
      // Half of a tall element may never fit in the window.
      const enough = intersectionRatio >= 0.5 || intersectionRect.height >= innerHeight / 2;
      const now = isIntersecting && (visible || enough);
      if (now !== visible || !isIntersecting) changed((visible = now));
    }
  };
  const observer = new IntersectionObserver(look, { threshold: THRESHOLDS });
  observer.observe(element);
  signal.addEventListener("abort", () => {
    observer.disconnect();
  });
}
