import { findAll, numbersIn, textOf, type SvgAttributes, type SvgElement } from "../picture/svg.ts";

export type Point = readonly [x: number, y: number];

export interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** The distance between the points at which a line is looked at, in points. */
const SAMPLE_GAP = 8;
const MAX_SAMPLES = 60;

export function boxAround(points: Point[]): Box {
  const box = { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
  for (const [x, y] of points) {
    box.left = Math.min(box.left, x);
    box.right = Math.max(box.right, x);
    box.top = Math.min(box.top, y);
    box.bottom = Math.max(box.bottom, y);
  }
  return box;
}

export function grown({ left, right, top, bottom }: Box, [x, y]: Point): Box {
  return { left: left - x, right: right + x, top: top - y, bottom: bottom + y };
}

export function overlap(a: Box, b: Box): boolean {
  return a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;
}

export function isInBox([x, y]: Point, { left, right, top, bottom }: Box): boolean {
  return x >= left && x <= right && y >= top && y <= bottom;
}

export function isShape({ name, attributes }: SvgElement): boolean {
  return /^(?:polygon|ellipse|path|polyline)$/.test(name) && attributes.class !== "math";
}

/** A line of text, or a formula. */
export function isLabel({ name, attributes }: SvgElement): boolean {
  return name === "text" || (name === "path" && attributes.class === "math");
}

/** A shape's corners, or a curve's control points. An ellipse counts as a polygon of 16 sides. */
export function cornersOf({ name, attributes }: SvgElement): Point[] {
  if (name === "ellipse") {
    const at = (key: string): number => Number(attributes[key]);
    const [cx, cy, rx, ry] = [at("cx"), at("cy"), at("rx"), at("ry")];
    const angles = Array.from({ length: 17 }, (_, step) => (step * Math.PI) / 8);
    return angles.map((angle) => [cx + rx * Math.cos(angle), cy + ry * Math.sin(angle)]);
  }
  const numbers = numbersIn(attributes.points ?? attributes.d);
  const corners: Point[] = [];
  for (let i = 0; i < numbers.length; i += 2) corners.push([numbers[i] ?? 0, numbers[i + 1] ?? 0]);
  return corners;
}

/** The pieces of a shape's line: straight ones of two points, or Bézier curves of four. */
export function piecesOf(shape: SvgElement, corners = cornersOf(shape)): Point[][] {
  const degree = shape.name === "path" ? 3 : 1;
  const pieces: Point[][] = [];
  for (let from = 0; from + degree < corners.length; from += degree)
    pieces.push(corners.slice(from, from + degree + 1));
  return pieces;
}

/** The point at a share of a piece. With three shares, it is a control point of a part of a curve. */
export function pointOn(piece: Point[], t: number, u = t, v = t): Point {
  const [a = [0, 0], b = a, c, d] = piece;
  const mix = (from: number, to: number, share: number): number => from + (to - from) * share;
  const along = (i: 0 | 1): number => {
    if (!c || !d) return mix(a[i], b[i], t);
    const middle = mix(b[i], c[i], t);
    return mix(mix(mix(a[i], b[i], t), middle, u), mix(middle, mix(c[i], d[i], t), u), v);
  };
  return [along(0), along(1)];
}

/** Sample points along a piece, at each of some distances to the side of it. */
export function pointsAlong(piece: Point[], offsets: number[]): Point[] {
  const [[x1, y1], [x2, y2]] = [pointOn(piece, 0), pointOn(piece, 1)];
  const length = Math.hypot(x2 - x1, y2 - y1) || 1;
  const count = Math.min(MAX_SAMPLES, Math.ceil(length / SAMPLE_GAP));
  const points: Point[] = [];
  for (let step = 0.5; step < count; step++) {
    const [x, y] = pointOn(piece, step / count);
    for (const side of offsets)
      points.push([x + (side * (y2 - y1)) / length, y - (side * (x2 - x1)) / length]);
  }
  return points;
}

/** Sample points in a box: its centre first, and then eight near its frame. */
export function pointsIn({ left, right, top, bottom }: Box): Point[] {
  const shares = [0.5, 0.05, 0.95];
  return shares.flatMap((x) =>
    shares.map((y): Point => [left + (right - left) * x, top + (bottom - top) * y]),
  );
}

/** Whether a point is inside a shape. A curve is approximated by its control points. */
export function isInside([x, y]: Point, corners: Point[]): boolean {
  let inside = false;
  let [x1, y1] = corners.at(-1) ?? [0, 0];
  for (const [x2, y2] of corners) {
    if (y1 > y !== y2 > y && x < ((x2 - x1) * (y - y1)) / (y2 - y1) + x1) inside = !inside;
    x1 = x2;
    y1 = y2;
  }
  return inside;
}

/** Sample points along a label. A text's width is underestimated, so that they stay inside. */
export function pointsOnLabel(label: SvgElement): Point[] {
  if (label.name === "path") {
    // Each glyph of a formula starts with a move.
    const starts = label.attributes.d?.match(/M[^A-Z]*/g) ?? [];
    return starts.map((move): Point => [numbersIn(move)[0] ?? 0, numbersIn(move)[1] ?? 0]);
  }
  const { y, "font-size": size } = label.attributes;
  const width = textOf(label).length * Number(size) * 0.4;
  const left = leftOf(label.attributes, width);
  return [0.1, 0.5, 0.9].map((share) => [left + width * share, Number(y) - Number(size) * 0.3]);
}

/** In right-to-left text, the start is on the right. */
export function mirroredAnchor(anchor = "start"): string {
  return { start: "end", end: "start" }[anchor] ?? anchor;
}

/** The left end of a text of a given width. */
export function leftOf(attributes: SvgAttributes, width: number): number {
  const { x, direction, "text-anchor": anchor = "start" } = attributes;
  const side = direction === "rtl" ? mirroredAnchor(anchor) : anchor;
  return Number(x) - width * ({ middle: 0.5, end: 1 }[side] ?? 0);
}

/** A label that follows an edge is drawn horizontally instead, at the middle of the edge. */
export function straighten(text: SvgElement, svg: SvgElement): void {
  const [child] = text.children;
  if (typeof child !== "object" || child.name !== "textPath") return;
  const id = child.attributes["xlink:href"]?.slice(1);
  const [path] = id ? findAll(svg, ({ attributes }) => attributes.id === id) : [];
  const numbers = numbersIn(path?.attributes.d);
  const middle = (first = 0, last = 0): string => String((first + last) / 2);
  text.attributes.x = middle(numbers[0], numbers.at(-2));
  text.attributes.y = middle(numbers[1], numbers.at(-1));
}
