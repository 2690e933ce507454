/** What one press of a key or a button multiplies the scale by. */
const NOTCH = 1.5;
/** How far in one can go, in multiples of the picture's own size or of the fitted one. */
const DEEPEST = 4;
/** How much a small picture is enlarged to fill a large stage. */
const LARGEST_FIT = 3;

/** In the window. */
export interface ScreenPoint {
  x: number;
  y: number;
}

/** Moves a canvas within a stage, which must centre it and clip it. It tells of each "change". */
export class Zoom extends EventTarget {
  private isLarge = false;
  /** 1 shows the whole picture. */
  private level = 1;
  private deepest = DEEPEST;
  /** Of the canvas's centre from the stage's. */
  private offset: ScreenPoint = { x: 0, y: 0 };

  constructor(
    readonly stage: HTMLElement,
    private readonly canvas: HTMLElement,
    private readonly naturalWidth: number,
    life: AbortSignal,
  ) {
    super();
    stage.tabIndex = 0;

    const resizes = new ResizeObserver(() => {
      this.place();
    });
    resizes.observe(stage);
    resizes.observe(canvas);
    life.addEventListener("abort", () => {
      resizes.disconnect();
    });
  }

  /** The stage has the screen to itself, so there is no page whose scrolling must be spared. */
  get large(): boolean {
    return this.isLarge;
  }

  set large(large: boolean) {
    this.isLarge = large;
    this.reset();
  }

  get canZoomIn(): boolean {
    return this.level < this.deepest;
  }

  get canZoomOut(): boolean {
    return this.level > 1;
  }

  readonly zoomIn = (): void => {
    this.zoomBy(NOTCH);
  };

  readonly zoomOut = (): void => {
    this.zoomBy(1 / NOTCH);
  };

  readonly reset = (): void => {
    this.level = 1;
    this.place();
  };

  /** What is at the point stays there. */
  zoomBy(factor: number, point?: ScreenPoint): void {
    const centre = centreOf(this.stage);
    const { x, y } = point ?? centre;
    const wanted = this.level * factor;
    // Rounding must not leave the picture a hair's breadth from home.
    const level = wanted < 1.001 ? 1 : Math.min(wanted, this.deepest);
    const growth = level / this.level - 1;
    this.level = level;
    this.panBy((this.offset.x + centre.x - x) * growth, (this.offset.y + centre.y - y) * growth);
  }

  /** False if the picture is at its edge already. */
  panBy(x: number, y: number): boolean {
    const before = this.offset;
    this.offset = { x: before.x + x, y: before.y + y };
    this.place();
    return this.offset.x !== before.x || this.offset.y !== before.y;
  }

  /** Brings a part of the picture to the middle, as far as the limits allow. */
  centreOn(part: Element): void {
    const [middle, at] = [centreOf(this.stage), centreOf(part)];
    this.panBy(middle.x - at.x, middle.y - at.y);
  }

  /** Holds the state within its limits, and shows it. */
  private place(): void {
    const { clientWidth, clientHeight } = this.stage;
    const { offsetWidth: width, offsetHeight: height } = this.canvas;
    if (width === 0 || height === 0 || clientHeight === 0) return;
    const natural = this.naturalWidth / width;
    const filling = Math.min(clientWidth / width, clientHeight / height);
    const fit = this.large ? Math.min(filling, Math.max(1, LARGEST_FIT * natural)) : 1;
    this.deepest = DEEPEST * Math.max(1, natural / fit);
    this.level = Math.min(this.level, this.deepest);

    const scale = fit * this.level;
    const x = within(this.offset.x, (width * scale - clientWidth) / 2);
    const y = within(this.offset.y, (height * scale - clientHeight) / 2);
    this.offset = { x, y };
    this.canvas.style.transform = `translate(${x}px, ${y}px) scale(${scale})`;
    this.stage.toggleAttribute("data-zoomed", this.canZoomOut);
    this.dispatchEvent(new Event("change"));
  }
}

function within(value: number, reach: number): number {
  return reach > 0 ? Math.min(Math.max(value, -reach), reach) : 0;
}

function centreOf(element: Element): ScreenPoint {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}
