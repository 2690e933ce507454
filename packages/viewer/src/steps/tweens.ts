// Animates one graphic from one step to the next. Each function works on a copy of the graphic.

import { copyOf } from "../dom.ts";
import type { Graphic } from "./parts.ts";

const NUMBER = /-?\d*\.?\d+(?:e[-+]?\d+)?/g;
const OUTLINE = ["d", "points", "cx", "cy", "rx", "ry"];
const COLORS = ["fill", "stroke"];
const AMOUNTS = ["stroke-width", "fill-opacity", "stroke-opacity"];
const FIXED = ["stroke-dasharray", "font-family", "font-size", "font-weight", "font-style"];
/** Two lines with different numbers of curves are both cut into this many straight pieces. */
const SAMPLES = 48;

/** Shows the state at a progress from 0 to 1. */
export type Tween = (progress: number) => void;

export interface AnimatedCopy {
  element: SVGGraphicsElement;
  layer: number;
  tweens: Tween[];
}

/** Fades a graphic that only one step has. `start` or `end` displaces it at that end of the fade. */
export function fading(
  graphic: Graphic,
  opacity: (at: number) => number,
  { start, end }: { start?: DOMMatrix; end?: DOMMatrix },
): AnimatedCopy {
  const element = styledCopy(graphic);
  const [from = graphic.matrix, to = graphic.matrix] = [start, end].map((by) =>
    by?.multiply(graphic.matrix),
  );
  const fade: Tween = (progress) => {
    element.style.opacity = String(opacity(progress));
  };
  return { element, layer: graphic.layer, tweens: [fade, placing(element, from, to)] };
}

/** Turns one graphic into another. Returns undefined if the two are too different. */
export function morphing(from: Graphic, to: Graphic): AnimatedCopy | undefined {
  const [before, after] = [getComputedStyle(from.element), getComputedStyle(to.element)];
  // A gradient is tied to its shape's coordinates, and cannot be mixed with another paint.
  if ([before, after].some(({ fill, stroke }) => (fill + stroke).includes("url(")))
    return undefined;
  if (from.element.getAttribute("href") !== to.element.getAttribute("href")) return undefined;

  const element = styledCopy(to);
  const rigid = element.matches("text, image, rect");
  const outline = rigid ? [] : reshaping(element, from.element, to.element);
  if (!outline) return undefined;
  const start = rigid ? from.matrix.multiply(boxOnto(to.box, from.box)) : from.matrix;
  const tweens = [...outline, placing(element, start, to.matrix)];
  return { element, layer: to.layer, tweens: [...tweens, ...repainting(element, before, after)] };
}

/** Copies a graphic with its computed style, since the page's CSS may not reach the copy. */
function styledCopy({ element: original }: Graphic): SVGGraphicsElement {
  const element = copyOf(original);
  const computed = getComputedStyle(original);
  element.removeAttribute("id");
  for (const name of [...COLORS, ...AMOUNTS, ...FIXED]) {
    element.style.setProperty(name, computed.getPropertyValue(name));
  }
  return element;
}

function placing(element: Element, from: DOMMatrix, to: DOMMatrix): Tween {
  const numbers = ({ a, b, c, d, e, f }: DOMMatrix): number[] => [a, b, c, d, e, f];
  const [start, end] = [numbers(from), numbers(to)];
  return (progress) => {
    element.setAttribute("transform", `matrix(${interpolate(start, end, progress).join()})`);
  };
}

function boxOnto(box: DOMRect, onto: DOMRect): DOMMatrix {
  return new DOMMatrix()
    .translate(onto.x, onto.y)
    .scale(onto.width / box.width || 1, onto.height / box.height || 1)
    .translate(-box.x, -box.y);
}

function reshaping(element: Element, from: Element, to: Element): Tween[] | undefined {
  const tweens: Tween[] = [];
  for (const name of OUTLINE.filter((one) => to.hasAttribute(one))) {
    let [start, end] = [from.getAttribute(name) ?? "", to.getAttribute(name) ?? ""];
    if (start.replace(NUMBER, "") !== end.replace(NUMBER, "")) {
      // Closed outlines may begin at any corner, and would twist.
      if (!isLine(from) || !isLine(to)) return undefined;
      [start, end] = [sampled(from), sampled(to)];
    }
    const [first, last] = [numbersIn(start), numbersIn(end)];
    tweens.push((progress) => {
      const numbers = interpolate(first, last, progress).values();
      const value = end.replace(NUMBER, () => String(numbers.next().value));
      element.setAttribute(name, value);
    });
  }
  return tweens;
}

function numbersIn(text: string): number[] {
  return Array.from(text.match(NUMBER) ?? [], Number);
}

function isLine(element: Element): element is SVGPathElement {
  return element.matches("g.edge path[fill=none]");
}

function sampled(line: SVGPathElement): string {
  const length = line.getTotalLength();
  const points = Array.from({ length: SAMPLES + 1 }, (_, index) => {
    const { x, y } = line.getPointAtLength((length * index) / SAMPLES);
    return `${x},${y}`;
  });
  return `M${points.join(" ")}`;
}

function repainting(
  { style }: SVGElement,
  before: CSSStyleDeclaration,
  after: CSSStyleDeclaration,
): Tween[] {
  return [...COLORS, ...AMOUNTS].flatMap((name) => {
    const [from = "", to = ""] = [before, after].map((computed) =>
      computed.getPropertyValue(name).replace("none", "transparent"),
    );
    if (from === to) return [];
    const mixed = (progress: number): string =>
      COLORS.includes(name)
        ? `color-mix(in srgb, ${from}, ${to} ${(100 * progress).toFixed(1)}%)`
        : interpolate([parseFloat(from)], [parseFloat(to)], progress).join();
    return (progress: number) => {
      style.setProperty(name, mixed(progress));
    };
  });
}

export function interpolate(from: number[], to: number[], progress: number): number[] {
  return from.map((start, index) => start + ((to[index] ?? start) - start) * progress);
}
