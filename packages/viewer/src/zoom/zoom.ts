import type { Point } from "../dom.ts";
import { SHRUNK_BELOW } from "../plan.ts";

/** One press of a key or a button multiplies the scale by this factor. */
const ZOOM_STEP = 1.5;
/** The zoom limit, as a multiple of the full or the fitted size, whichever is larger. */
const MAX_ZOOM = 4;
/** A small picture is enlarged by at most this factor to fill a large stage. */
const LARGEST_FIT = 3;
/** In its first view, a picture's smallest labels have 12 pixels. They can be read down to 10. */
const LEGIBLE_SHARE = 10 / 12;
const STAGE_ATTRIBUTES = ["tabindex", "role", "aria-label", "data-zoomed", "data-more"];

/** Pans and zooms a canvas in a stage, which must centre and clip it. Emits "change" events. */
export class Zoom extends EventTarget {
  private isLarge = false;
  /** Level 1 shows the whole picture. */
  private level = 1;
  private maxLevel = MAX_ZOOM;
  /** The offset of the canvas's centre from the stage's centre. */
  private offset: Point = { x: 0, y: 0 };
  private hasMoved = false;

  /** `firstView` is shown until the reader moves, if the whole picture is too small to read. */
  constructor(
    readonly stage: HTMLElement,
    private readonly canvas: HTMLElement,
    private readonly fullWidth: number,
    readonly signal: AbortSignal,
    private readonly firstView?: { width: number; shareFromLeft: number },
  ) {
    super();
    stage.tabIndex = 0;

    const resizes = new ResizeObserver(this.place.bind(this));
    resizes.observe(stage);
    resizes.observe(canvas);
    signal.addEventListener("abort", () => {
      resizes.disconnect();
      for (const name of STAGE_ATTRIBUTES) stage.removeAttribute(name);
      canvas.style.removeProperty("transform");
    });
  }

  /** Whether the stage fills the screen. Then the plain wheel zooms, since no page scrolls. */
  get large(): boolean {
    return this.isLarge;
  }

  set large(large: boolean) {
    this.isLarge = large;
    this.hasMoved = false;
    this.level = 1;
    this.place();
  }

  get canZoomIn(): boolean {
    return this.level < this.maxLevel;
  }

  get canZoomOut(): boolean {
    return this.level > 1;
  }

  readonly zoomIn = (): void => {
    this.enlarge(ZOOM_STEP);
  };

  readonly zoomOut = (): void => {
    this.zoomBy(1 / ZOOM_STEP);
  };

  readonly reset = (): void => {
    this.zoomBy(1 / this.level);
  };

  /** Zooms in by `factor`, except that a whole, shrunken picture goes straight to its full size. */
  enlarge(factor: number, point?: Point): void {
    const share = this.shareOfFullSize();
    this.zoomBy(this.level === 1 && share < SHRUNK_BELOW ? 1 / share : factor, point);
  }

  /** Zooms around `point`, which is in window coordinates and defaults to the stage's centre. */
  zoomBy(factor: number, point?: Point): void {
    const centre = centreOf(this.stage);
    const { x, y } = point ?? centre;
    const requested = this.level * factor;
    // Snap to 1, so that rounding errors do not leave the picture slightly zoomed.
    const level = requested < 1.001 ? 1 : Math.min(requested, this.maxLevel);
    const growth = level / this.level - 1;
    this.level = level;
    this.panBy((this.offset.x + centre.x - x) * growth, (this.offset.y + centre.y - y) * growth);
  }

  /** Returns false if the picture is already at its edge and cannot move. */
  panBy(x: number, y: number): boolean {
    const before = this.offset;
    this.hasMoved = true;
    this.offset = { x: before.x + x, y: before.y + y };
    this.place();
    return this.offset.x !== before.x || this.offset.y !== before.y;
  }

  /** Brings a part of the picture to the middle, as far as the limits allow. */
  centreOn(part: Element): void {
    const [middle, at] = [centreOf(this.stage), centreOf(part)];
    this.panBy(middle.x - at.x, middle.y - at.y);
  }

  /** Zooms in to the full size, if the picture is smaller, and brings a part to the middle. */
  zoomTo(part: Element): void {
    this.zoomBy(Math.max(1, 1 / this.shareOfFullSize()));
    this.centreOn(part);
  }

  private shareOfFullSize(): number {
    return this.canvas.getBoundingClientRect().width / this.fullWidth;
  }

  /** Clamps the level and the offset to their limits, and applies them to the canvas. */
  private place(): void {
    const { clientWidth, clientHeight } = this.stage;
    const { offsetWidth: width, offsetHeight: height } = this.canvas;
    if (width === 0 || height === 0 || clientHeight === 0) return;
    const full = this.fullWidth / width;
    const filling = Math.min(clientWidth / width, clientHeight / height);
    const fit = this.large ? Math.min(filling, Math.max(1, LARGEST_FIT * full)) : 1;
    this.maxLevel = MAX_ZOOM * Math.max(1, full / fit);
    if (this.firstView && !this.hasMoved) {
      const share = (width * fit) / this.firstView.width;
      this.level = share < LEGIBLE_SHARE ? 1 / share : 1;
      this.offset = { x: (0.5 - this.firstView.shareFromLeft) * this.firstView.width, y: 0 };
    }
    this.level = Math.min(this.level, this.maxLevel);

    const scale = fit * this.level;
    const overhang = (width * scale - clientWidth) / 2;
    const x = clamp(this.offset.x, overhang);
    const y = clamp(this.offset.y, (height * scale - clientHeight) / 2);
    this.offset = { x, y };
    this.canvas.style.transform = `translate(${x}px, ${y}px) scale(${scale})`;
    this.stage.toggleAttribute("data-zoomed", this.canZoomOut);
    this.stage.dataset.more = `${overhang - x > 1 ? "left" : ""} ${overhang + x > 1 ? "right" : ""}`;
    this.dispatchEvent(new Event("change"));
  }
}

function clamp(value: number, limit: number): number {
  return limit > 0 ? Math.min(Math.max(value, -limit), limit) : 0;
}

function centreOf(element: Element): Point {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}
