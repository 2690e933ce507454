import { numbersIn, textOf, type SvgElement } from "../svg.ts";

export type Point = readonly [x: number, y: number];

/** Tells whether a point is inside a shape. A curve is taken by its control points. */
export function areaOf({ name, attributes }: SvgElement): (point: Point) => boolean {
  if (name === "ellipse") {
    const [cx, cy, rx, ry] = [attributes.cx, attributes.cy, attributes.rx, attributes.ry].map(
      Number,
    );
    return ([x, y]) => ((x - (cx ?? 0)) / (rx ?? 0)) ** 2 + ((y - (cy ?? 0)) / (ry ?? 0)) ** 2 <= 1;
  }
  const numbers = numbersIn(attributes.points ?? attributes.d);
  const xs = numbers.filter((_, i) => i % 2 === 0);
  const ys = numbers.filter((_, i) => i % 2 === 1);
  const [top, bottom] = [
    ys.reduce((a, b) => Math.min(a, b), Infinity),
    ys.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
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

/** Points along a line of text. Its width is taken on the short side, to stay within it. */
export function pointsOn(text: SvgElement): Point[] {
  const { x, y, "font-size": size, "text-anchor": anchor } = text.attributes;
  const width = textOf(text).length * Number(size) * 0.4;
  const left = Number(x) - width * (anchor === "middle" ? 0.5 : anchor === "end" ? 1 : 0);
  return [0.1, 0.5, 0.9].map((share) => [left + width * share, Number(y) - Number(size) * 0.3]);
}
