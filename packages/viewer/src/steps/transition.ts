// Animates from one step's picture to another's. Both pictures are hidden, and a scene made of
// copies of their marks is shown until the transition ends.

import { svg } from "../dom.ts";
import { interpolate, type Motion } from "./animate.ts";
import { pictureParts, type PicturePart } from "./parts.ts";
import { fading, morphing, type Actor } from "./tweens.ts";
import { unmatchedMotion } from "./unmatched-motion.ts";

/** A part fades during this share of a transition: old parts at the start, new ones at the end. */
const FADE = 0.6;

export function transition(canvas: HTMLElement, from?: HTMLElement, to?: HTMLElement): Motion {
  const [before, after] = [from?.firstElementChild, to?.firstElementChild];
  if (!(before instanceof SVGSVGElement && after instanceof SVGSVGElement)) {
    return crossFade(from, to);
  }
  const [start, end] = [boxOn(canvas, before), boxOn(canvas, after)];
  const actors = actorsFor(pictureParts(before, start), pictureParts(after, end));
  actors.sort((a, b) => a.layer - b.layer);
  const scene = svg("svg", { "aria-hidden": "true" });
  for (const { element } of actors) scene.append(element);
  canvas.append(scene);
  after.style.opacity = "0";

  const sides = ({ x, y, width, height }: DOMRect): number[] => [x, y, width, height];
  return {
    draw(progress) {
      const box = interpolate(sides(start), sides(end), progress);
      const [left, top, width, height] = box.map((length) => `${length}px`);
      Object.assign(scene.style, { left, top, width, height });
      scene.setAttribute("viewBox", box.join(" "));
      for (const { tweens } of actors) for (const tween of tweens) tween(progress);
    },
    end() {
      scene.remove();
      after.style.opacity = "";
    },
  };
}

/** Returns a picture's box in the coordinates of the canvas, which do not depend on the zoom. */
function boxOn(canvas: HTMLElement, picture: Element): DOMRect {
  const outer = canvas.getBoundingClientRect();
  const { x, y, width, height } = picture.getBoundingClientRect();
  // A canvas that is not rendered has no size.
  const unit = parseFloat(getComputedStyle(canvas).width) / (outer.width || Infinity) || 1;
  return new DOMRect((x - outer.x) * unit, (y - outer.y) * unit, width * unit, height * unit);
}

function actorsFor(before: Map<string, PicturePart>, after: Map<string, PicturePart>): Actor[] {
  const leaving = (progress: number): number => Math.max(0, 1 - progress / FADE);
  const arriving = (progress: number): number => leaving(1 - progress);
  const [onward, back] = [unmatchedMotion(before, after), unmatchedMotion(after, before)];
  const leave = (part: PicturePart): Actor[] =>
    Array.from(part.marks.values(), (mark) => fading(mark, leaving, { end: onward(part, mark) }));
  const arrive = (part: PicturePart): Actor[] =>
    Array.from(part.marks.values(), (mark) => fading(mark, arriving, { start: back(part, mark) }));

  return [
    ...Array.from(before).flatMap(([key, part]) => (after.has(key) ? [] : leave(part))),
    ...Array.from(after).flatMap(([key, part]) => {
      const earlier = before.get(key);
      return earlier ? glide(earlier, part) : arrive(part);
    }),
  ];
}

/** Moves a part that both steps have. Unmatched marks, such as a new label, fade as they move. */
function glide(from: PicturePart, to: PicturePart): Actor[] {
  const [start, end] = [from.centre, to.centre];
  const onward = new DOMMatrix().translate(end.x - start.x, end.y - start.y);
  const unmatched = new Map(from.marks);
  const actors = Array.from(to.marks, ([name, mark]) => {
    const earlier = from.marks.get(name);
    const actor = earlier && morphing(earlier, mark);
    if (actor) unmatched.delete(name);
    return actor ?? fading(mark, (progress) => progress, { start: onward.inverse() });
  });
  const leaving = Array.from(unmatched.values(), (mark) =>
    fading(mark, (progress) => 1 - progress, { end: onward }),
  );
  return [...leaving, ...actors];
}

/** Images are only cross-faded, because a script cannot reach their parts. */
function crossFade(from?: HTMLElement, to?: HTMLElement): Motion {
  return {
    draw(progress) {
      from?.style.setProperty("visibility", "visible");
      from?.style.setProperty("opacity", String(1 - progress));
      to?.style.setProperty("opacity", String(progress));
    },
    end() {
      from?.style.removeProperty("visibility");
      for (const picture of [from, to]) picture?.style.removeProperty("opacity");
    },
  };
}
