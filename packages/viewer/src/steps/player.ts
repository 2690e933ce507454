import type { Plan } from "../plan.ts";
import { animate, type Motion } from "./animate.ts";
import { watchVisibility } from "./visibility.ts";

/** What a player plays on. */
export interface Screen {
  stage: HTMLElement;
  show: (step: number) => void;
  move: (from: number, to: number) => Motion;
}

/** Which step is shown, and when the next one comes. It tells of each "change". */
export class Player extends EventTarget {
  step = 0;
  playing = false;
  repeat: boolean;
  readonly count: number;
  /** Until the figure is first seen, or the reader takes over. */
  private startsItself: boolean;
  private visible = false;
  private timer: number | undefined;
  /** Ends the move that is under way. */
  private finish: (() => void) | undefined;
  private readonly calm = matchMedia("(prefers-reduced-motion: reduce)");

  constructor(
    private readonly plan: Plan,
    private readonly screen: Screen,
    life: AbortSignal,
  ) {
    super();
    this.count = plan.steps.length;
    this.repeat = plan.repeat;
    this.startsItself = plan.play;

    watchVisibility(screen.stage, life, (visible) => {
      this.visible = visible;
      if (visible && this.startsItself) this.setPlaying(!this.calm.matches);
      else this.carryOn();
    });
    const halt = (): void => {
      this.setPlaying(false);
      this.finish?.();
    };
    const onCalm = (): void => {
      if (this.calm.matches) halt();
    };
    this.calm.addEventListener("change", onCalm, { signal: life });
    life.addEventListener("abort", halt);
  }

  readonly togglePlay = (): void => {
    // Whoever can press the button sees enough of the figure, and has waited already.
    this.visible = true;
    this.setPlaying(!this.playing);
    if (!this.playing || this.finish) return;
    this.goTo(this.neighbour(1) ?? 0);
  };

  readonly toggleRepeat = (): void => {
    this.repeat = !this.repeat;
    this.carryOn();
  };

  readonly previous = (): void => {
    this.turn(-1);
  };

  readonly next = (): void => {
    this.turn(1);
  };

  neighbour(direction: 1 | -1): number | undefined {
    const step = this.step + direction;
    if (this.repeat) return (step + this.count) % this.count;
    return step >= 0 && step < this.count ? step : undefined;
  }

  private turn(direction: 1 | -1): void {
    const step = this.neighbour(direction);
    if (step === undefined) return;
    this.setPlaying(false);
    // A step back undoes the move that led here, at that move's pace.
    this.goTo(step, direction === 1 ? step : this.step);
  }

  private setPlaying(playing: boolean): void {
    this.startsItself = false;
    this.playing = playing;
    this.schedule();
  }

  private goTo(step: number, paceOf = step): void {
    this.finish?.();
    const from = this.step;
    this.step = step;
    this.screen.show(step);
    const timing = this.plan.steps[paceOf];
    if (timing && timing.duration > 0 && !this.calm.matches) {
      this.finish = animate(this.screen.move(from, step), timing, () => {
        this.finish = undefined;
        this.carryOn();
      });
    }
    this.carryOn();
  }

  /** Playing ends when the last step has come to rest. */
  private carryOn(): void {
    if (!this.finish && this.neighbour(1) === undefined) this.playing = false;
    this.schedule();
  }

  private schedule(): void {
    clearTimeout(this.timer);
    const next = this.neighbour(1) ?? this.count;
    const timing = this.plan.steps[next];
    if (timing && this.playing && this.visible && !this.finish) {
      // With no motion, a step stays for the time that its move would have taken, too.
      const wait = timing.delay + (this.calm.matches ? timing.duration : 0);
      this.timer = window.setTimeout(() => {
        this.goTo(next);
      }, wait);
    }
    this.dispatchEvent(new Event("change"));
  }
}
