import { button, enable, html, relabel } from "../dom.ts";
import type { Ease, Plan, Timing } from "../plan.ts";
import type { Words } from "../translations/words.ts";
import type { Motion } from "./transition.ts";

export interface StepView {
  stage: HTMLElement;
  show: (step: number) => void;
  move: (from: number, to: number) => Motion;
}

/** Decides which step is shown, and when the next one comes. Emits "change" events. */
export class Player extends EventTarget {
  step = 0;
  playing = false;
  repeat: boolean;
  readonly count: number;
  /** Autoplay is pending until the figure first becomes visible or the reader uses the controls. */
  private autoplayPending: boolean;
  private visible = false;
  private timer: number | undefined;
  /** Ends the running transition. It is undefined when there is none. */
  private finish: (() => void) | undefined;
  private readonly reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

  constructor(
    private readonly plan: Plan,
    private readonly view: StepView,
    signal: AbortSignal,
  ) {
    super();
    this.count = plan.steps.length;
    this.repeat = plan.repeat;
    this.autoplayPending = plan.play;

    watchVisibility(view.stage, signal, (visible) => {
      this.visible = visible;
      if (visible && this.autoplayPending) this.setPlaying(!this.reducedMotion.matches);
      else this.continuePlaying();
    });
    const halt = (): void => {
      this.setPlaying(false);
      this.finish?.();
    };
    const onMotionPreference = (): void => {
      if (this.reducedMotion.matches) halt();
    };
    this.reducedMotion.addEventListener("change", onMotionPreference, { signal });
    signal.addEventListener("abort", halt);
  }

  readonly togglePlay = (): void => {
    // A reader who presses Play can see the figure, and expects the next step without a delay.
    this.visible = true;
    this.setPlaying(!this.playing);
    if (!this.playing || this.finish) return;
    this.goTo(this.neighbour(1) ?? 0);
  };

  readonly toggleRepeat = (): void => {
    this.repeat = !this.repeat;
    this.continuePlaying();
  };

  neighbour(direction: 1 | -1): number | undefined {
    const step = this.step + direction;
    if (this.repeat) return (step + this.count) % this.count;
    return step >= 0 && step < this.count ? step : undefined;
  }

  stepBy(direction: 1 | -1): void {
    const step = this.neighbour(direction);
    if (step === undefined) return;
    this.setPlaying(false);
    // A step back reverses the transition that led here, so it uses that transition's timing.
    this.goTo(step, direction === 1 ? step : this.step);
  }

  private setPlaying(playing: boolean): void {
    this.autoplayPending = false;
    this.playing = playing;
    this.schedule();
  }

  private goTo(step: number, timingStep = step): void {
    this.finish?.();
    const from = this.step;
    this.step = step;
    this.view.show(step);
    const timing = this.plan.steps[timingStep];
    if (timing && timing.duration > 0 && !this.reducedMotion.matches) {
      this.finish = animate(this.view.move(from, step), timing, () => {
        this.finish = undefined;
        this.continuePlaying();
      });
    }
    this.continuePlaying();
  }

  /** Stops playing once the transition to the last step has ended, then updates the timer. */
  private continuePlaying(): void {
    if (!this.finish && this.neighbour(1) === undefined) this.playing = false;
    this.schedule();
  }

  private schedule(): void {
    clearTimeout(this.timer);
    const next = this.neighbour(1) ?? this.count;
    const timing = this.plan.steps[next];
    if (timing && this.playing && this.visible && !this.finish) {
      // With reduced motion, the time of the skipped transition is added to the delay.
      const wait = timing.delay + (this.reducedMotion.matches ? timing.duration : 0);
      this.timer = window.setTimeout(() => {
        this.goTo(next);
      }, wait);
    }
    this.dispatchEvent(new Event("change"));
  }
}

export function stepControls(player: Player, words: Words): HTMLElement {
  const play = button("play", words, player.togglePlay);
  const previous = button("previous", words, player.stepBy.bind(player, -1));
  const next = button("next", words, player.stepBy.bind(player, 1));
  const repeat = button("repeat", words, player.toggleRepeat);
  const status = html("span", { role: "status" });

  const update = (): void => {
    relabel(play, player.playing ? "pause" : "play", words);
    enable(previous, player.neighbour(-1) !== undefined);
    enable(next, player.neighbour(1) !== undefined);
    repeat.setAttribute("aria-pressed", String(player.repeat));
    // A screen reader announces a step only if the user asked for it, not during playback.
    status.setAttribute("aria-live", player.playing ? "off" : "polite");
    const text = `${player.step + 1} / ${player.count}`;
    if (status.textContent !== text) status.textContent = text;
  };
  player.addEventListener("change", update);
  update();
  const parts = [play, previous, status, next, repeat];
  return html("div", { role: "group", "aria-label": words.steps }, ...parts);
}

const THRESHOLDS = Array.from({ length: 21 }, (_, index) => index / 20);

/** Calls `changed` when half of an element has come into view, and when all of it has left. */
function watchVisibility(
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

const CURVES: Record<Ease, (time: number) => number> = {
  linear: (time) => time,
  "ease-in": (time) => time ** 3,
  "ease-out": (time) => 1 - (1 - time) ** 3,
  "ease-in-out": (time) => (time < 0.5 ? 4 * time ** 3 : 1 - 4 * (1 - time) ** 3),
};

/** Runs a motion, then calls `done`. Returns a function that skips to the end. */
function animate(motion: Motion, { duration, ease }: Timing, done: () => void): () => void {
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
