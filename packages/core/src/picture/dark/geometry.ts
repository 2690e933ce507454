import { numbersIn, textOf, type SvgElement } from "../svg.ts";

export type Point = readonly [x: number, y: number];

/** Returns a test for points inside a shape. A curve is approximated by its control points. */
export function areaOf({ name, attributes }: SvgElement): (point: Point) => boolean {
  if (name === "ellipse") {
    const at = (key: string): number => Number(attributes[key]);
    const [cx, cy, rx, ry] = [at("cx"), at("cy"), at("rx"), at("ry")];
    return ([x, y]) => ((x - cx) / rx) ** 2 + ((y - cy) / ry) ** 2 <= 1;
  }
  const numbers = numbersIn(attributes.points ?? attributes.d);
  const xs = numbers.filter((_, i) => i % 2 === 0);
  const ys = numbers.filter((_, i) => i % 2 === 1);
  const top = ys.reduce((a, b) => Math.min(a, b), Infinity);
  const bottom = ys.reduce((a, b) => Math.max(a, b), -Infinity);
  return ([x, y]) => {
    if (y < top || y > bottom) return false;
    let inside = false;
    for (let i = 0, j = ys.length - 1; i < ys.length; j = i++) {
      const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = [xs[i], ys[i], xs[j], ys[j]];
      if (y1 > y !== y2 > y && x < ((x2 - x1) * (y - y1)) / (y2 - y1) + x1) inside = !inside;
    }
    return inside;
  };
}

/** Sample points along a line of text. The width is underestimated, so that they stay inside. */
export function pointsOn(text: SvgElement): Point[] {
  const { x, y, "font-size": size, "text-anchor": anchor } = text.attributes;
  const width = textOf(text).length * Number(size) * 0.4;
  const left = Number(x) - width * (anchor === "middle" ? 0.5 : anchor === "end" ? 1 : 0);
  return [0.1, 0.5, 0.9].map((share) => [left + width * share, Number(y) - Number(size) * 0.3]);
}
