// Animates from one step's picture to another's. Both pictures are hidden, and a scene made of
// copies of their graphics is shown until the transition ends.

import { svg, type Point } from "../dom.ts";
import { endsOf } from "../graph.ts";
import { pictureParts, type Graphic, type PicturePart } from "./parts.ts";
import { fading, interpolate, morphing, type AnimatedCopy, type Tween } from "./tweens.ts";

/** A part fades during this share of a transition: old parts at the start, new ones at the end. */
const FADE = 0.6;

export interface Motion {
  draw: Tween;
  /** Removes everything that `draw` has drawn. */
  end: () => void;
}

export function transition(canvas: HTMLElement, from?: HTMLElement, to?: HTMLElement): Motion {
  const [before, after] = [from?.firstElementChild, to?.firstElementChild];
  if (!(before instanceof SVGSVGElement && after instanceof SVGSVGElement)) {
    return crossFade(from, to);
  }
  const [start, end] = [boxOn(canvas, before), boxOn(canvas, after)];
  const copies = animatedCopies(pictureParts(before, start), pictureParts(after, end));
  copies.sort((a, b) => a.layer - b.layer);
  const scene = svg("svg", { "aria-hidden": "true" });
  for (const { element } of copies) scene.append(element);
  canvas.append(scene);
  after.style.opacity = "0";

  const sides = ({ x, y, width, height }: DOMRect): number[] => [x, y, width, height];
  return {
    draw(progress) {
      const box = interpolate(sides(start), sides(end), progress);
      const [left, top, width, height] = box.map((length) => `${length}px`);
      Object.assign(scene.style, { left, top, width, height });
      scene.setAttribute("viewBox", box.join(" "));
      for (const { tweens } of copies) for (const tween of tweens) tween(progress);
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

function animatedCopies(
  before: Map<string, PicturePart>,
  after: Map<string, PicturePart>,
): AnimatedCopy[] {
  const leaving = (progress: number): number => Math.max(0, 1 - progress / FADE);
  const arriving = (progress: number): number => leaving(1 - progress);
  const [onward, back] = [unmatchedMotion(before, after), unmatchedMotion(after, before)];
  const leave = (part: PicturePart): AnimatedCopy[] =>
    Array.from(part.graphics.values(), (graphic) =>
      fading(graphic, leaving, { end: onward(part, graphic) }),
    );
  const arrive = (part: PicturePart): AnimatedCopy[] =>
    Array.from(part.graphics.values(), (graphic) =>
      fading(graphic, arriving, { start: back(part, graphic) }),
    );

  return [
    ...Array.from(before).flatMap(([key, part]) => (after.has(key) ? [] : leave(part))),
    ...Array.from(after).flatMap(([key, part]) => {
      const earlier = before.get(key);
      return earlier ? glide(earlier, part) : arrive(part);
    }),
  ];
}

/** Moves a part that both steps have. Unmatched graphics, such as a new label, fade as they move. */
function glide(from: PicturePart, to: PicturePart): AnimatedCopy[] {
  const [start, end] = [from.centre, to.centre];
  const onward = new DOMMatrix().translate(end.x - start.x, end.y - start.y);
  const unmatched = new Map(from.graphics);
  const copies = Array.from(to.graphics, ([name, graphic]) => {
    const earlier = from.graphics.get(name);
    const copy = earlier && morphing(earlier, graphic);
    if (copy) unmatched.delete(name);
    return copy ?? fading(graphic, (progress) => progress, { start: onward.inverse() });
  });
  const leaving = Array.from(unmatched.values(), (graphic) =>
    fading(graphic, (progress) => 1 - progress, { end: onward }),
  );
  return [...leaving, ...copies];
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

/**
 * A part that only one step has must move while it fades, or the graph would come apart. An edge
 * stays attached to its nodes. Any other part follows the nodes that both steps have. The result
 * gives the transform from a graphic's place in its own step to where it would be in the other.
 */
function unmatchedMotion(
  own: Map<string, PicturePart>,
  other: Map<string, PicturePart>,
): (part: PicturePart, graphic: Graphic) => DOMMatrix {
  const shifts = new Map<string, Point>();
  for (const [key, { kind, name, centre }] of own) {
    const there = kind === "node" ? other.get(key)?.centre : undefined;
    if (there) shifts.set(name, { x: there.x - centre.x, y: there.y - centre.y });
  }
  const common = mean([...shifts.values()]);

  return ({ kind, name, graphics }, graphic) => {
    if (kind !== "edge") return moved(common);
    const [tail = common, head = common] = endsOf(name, shifts);
    const [line] = graphics.values();
    const ends = [tail, head] as const;
    const stretches = line && graphic.element.localName !== "text";
    return (stretches ? stretched(line, ...ends) : undefined) ?? moved(mean(ends));
  };
}

function mean(shifts: readonly Point[]): Point {
  const along = (axis: keyof Point): number =>
    shifts.reduce((sum, shift) => sum + shift[axis] / shifts.length, 0);
  return { x: along("x"), y: along("y") };
}

function moved({ x, y }: Point): DOMMatrix {
  return new DOMMatrix().translate(x, y);
}

/** Turns a line and stretches it lengthwise, so that each end moves by its own shift. */
function stretched({ element, matrix }: Graphic, tail: Point, head: Point): DOMMatrix | undefined {
  if (!(element instanceof SVGPathElement)) return undefined;
  const start = matrix.transformPoint(element.getPointAtLength(0));
  const end = matrix.transformPoint(element.getPointAtLength(element.getTotalLength()));
  const [x, y] = [end.x - start.x, end.y - start.y];
  if (Math.hypot(x, y) < 1) return undefined;
  const [newX, newY] = [x + head.x - tail.x, y + head.y - tail.y];
  return moved({ x: start.x + tail.x, y: start.y + tail.y })
    .rotateFromVector(newX, newY)
    .scale(Math.hypot(newX, newY) / Math.hypot(x, y), 1)
    .rotateFromVector(x, -y)
    .translate(-start.x, -start.y);
}
