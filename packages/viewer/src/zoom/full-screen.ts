/**
 * Returns a function that toggles full screen. If the browser refuses full screen, as on an iPhone
 * or in a frame, the viewer fills the window as a popover instead.
 */
export function fullScreen(
  viewer: HTMLElement,
  signal: AbortSignal,
  changed: (large: boolean) => void,
): () => void {
  const page = viewer.parentElement;
  let height = 0;

  const settle = (large: boolean): void => {
    if (!large) viewer.removeAttribute("popover");
    viewer.toggleAttribute("data-large", large);
    // Reserve the viewer's height, so that the page behind it does not move.
    page?.style.setProperty("min-height", large ? `${height}px` : null);
    changed(large);
  };
  const onScreenChange = (): void => {
    settle(document.fullscreenElement === viewer);
  };
  const onPopoverChange = ({ newState }: ToggleEvent): void => {
    settle(newState === "open");
  };
  viewer.addEventListener("fullscreenchange", onScreenChange, { signal });
  viewer.addEventListener("toggle", onPopoverChange, { signal });

  const enter = async (): Promise<void> => {
    height = page?.offsetHeight ?? 0;
    page?.style.setProperty("min-height", `${height}px`);
    try {
      await viewer.requestFullscreen();
    } catch {
      viewer.popover = "auto";
      viewer.showPopover();
    }
  };

  return () => {
    if (document.fullscreenElement === viewer) void document.exitFullscreen();
    else if (viewer.popover) viewer.hidePopover();
    else void enter();
  };
}
