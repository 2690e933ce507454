const THRESHOLDS = Array.from({ length: 21 }, (_, index) => index / 20);

/** Tells when half of an element has come into view, and when all of it has gone again. */
export function watchVisibility(
  element: Element,
  life: AbortSignal,
  changed: (visible: boolean) => void,
): void {
  let visible = false;
  const look = (entries: IntersectionObserverEntry[]): void => {
    for (const { isIntersecting, intersectionRatio, intersectionRect } of entries) {
      // Half of a tall one may never fit.
      const enough = intersectionRatio >= 0.5 || intersectionRect.height >= innerHeight / 2;
      const now = isIntersecting && (visible || enough);
      if (now !== visible || !isIntersecting) changed((visible = now));
    }
  };
  const observer = new IntersectionObserver(look, { threshold: THRESHOLDS });
  observer.observe(element);
  life.addEventListener("abort", () => {
    observer.disconnect();
  });
}
