// What the theme `clean` cannot say in attributes. A label moves a little to get clear of lines, and a
// line that still crosses it gets a gap. Unlike a halo, a gap is right on any background.

import svgpath from "svgpath";
import { cached } from "../model/collections.ts";
import { CLEAN_FILLS } from "../options/themes.ts";
import { findAll, isGroup, svgElement, textOf, walkSvg, type SvgElement } from "../picture/svg.ts";
import {
  boxAround,
  cornersOf,
  grown,
  isInBox,
  isInside,
  isLabel,
  isShape,
  leftOf,
  overlap,
  piecesOf,
  pointOn,
  pointsIn,
  type Box,
  type Point,
} from "./geometry.ts";
import { fontOf, measure } from "./labels/fonts.ts";

/** The lines of text that move together. */
interface PlacedLabel {
  group: SvgElement;
  lines: SvgElement[];
  box: Box;
  /** Only an edge's label that was given room may move freely. */
  isMovable: boolean;
}

/** In points: the room that a label seeks, and how close to it a line is cut. */
const ROOM: Point = [4, 2];
const GAP: Point = [1, 1.5];
const ROUNDED_BOX_POINTS = 25;
const CORNER_SCALE = 0.65;
const MAX_SAMPLES = 2000;
/** A sample lies on the way between two points if going by it is no longer than this. */
const MAX_DETOUR = 0.2;

/** How far an edge's label may move. Any further, and it might seem to be another edge's. */
const REACH = 12;
const STEPS = [0, 2, 4, 6, 9, REACH].flatMap((step) => (step ? [step, -step] : 0));
const MOVES = STEPS.flatMap((x) => STEPS.map((y): Point => [x, y])).sort(
  (a, b) => lengthOf(a) - lengthOf(b),
);

/** `edgeLabels` are the elements that may move, each with its attribute. Cluster titles may too. */
export function finishCleanTheme(
  svg: SvgElement,
  edgeLabels: Map<SvgElement, string>,
  themeColors: string[],
): void {
  const [clusters, nodes, edges] = groupsIn(svg);
  for (const node of nodes) findAll(node, isShape).forEach(tightenCorners);
  const labels = [...clusters, ...nodes, ...edges].flatMap((group) => labelsIn(group, edgeLabels));
  moveLabels(svg, labels);

  const gaps = labels.flatMap((label) =>
    label.lines.map((line) => ({ label, box: grown(boxOf(line), GAP) })),
  );
  for (const group of [...clusters, ...edges]) {
    // The engine sets a label that was given no room right against its own edge.
    const mayCut = (label: PlacedLabel): boolean =>
      label.group !== group || label.isMovable || isGroup(group, "cluster");
    const boxes = gaps.flatMap(({ label, box }) => (mayCut(label) ? box : []));
    cutLines(group, boxes);
  }
  uncoverLabels(svg, labels, themeColors);
}

function groupsIn(svg: SvgElement): [SvgElement[], SvgElement[], SvgElement[]] {
  const all = (kind: string): SvgElement[] => findAll(svg, (node) => isGroup(node, kind));
  return [all("cluster"), all("node"), all("edge")];
}

/** Gives each label in turn the place nearby at which it is least in the way. */
function moveLabels(svg: SvgElement, labels: PlacedLabel[]): void {
  const [clusters, nodes, edges] = groupsIn(svg);
  const drawn = labels.flatMap(({ box }) => diagonalOf(box));
  const page = grown(boxAround([...drawn, ...findAll(svg, isShape).flatMap(cornersOf)]), [4, 4]);
  const arrowheads = edges.flatMap((edge) =>
    findAll(edge, (part) => isShape(part) && part.name !== "path"),
  );
  const solids = [...nodes, ...arrowheads].map((node) =>
    boxAround(findAll(node, isShape).flatMap(cornersOf)),
  );
  const pieces = [...clusters, ...edges].flatMap((group) =>
    findAll(group, isShape)
      .flatMap((shape) => piecesOf(shape))
      .map((piece) => ({ group, piece, box: boxAround(piece) })),
  );
  const samples = new Map<Point[], Point[]>();
  const pointsOf = (some: typeof pieces): Point[] =>
    some.flatMap(({ piece }) => cached(samples, piece, () => samplesOf(piece)));

  for (const label of labels) {
    const { isMovable, box } = label;
    const moves = isMovable ? MOVES : titleMoves(label);
    if (moves.length < 2) continue;
    const { left, right, top, bottom } = boxAround(moves);
    const reach = grown(box, [Math.max(-left, right) + ROOM[0], Math.max(-top, bottom) + ROOM[1]]);
    const near = pieces.filter((piece) => overlap(piece.box, reach));
    const points = pointsOf(near).filter((point) => isInBox(point, reach));
    const own = pointsOf(near.filter(({ group }) => group === label.group));
    const foreign = pointsOf(
      near.filter(({ group }) => group !== label.group && isGroup(group, "edge")),
    );
    // No room is worth a new gap in a line, or another edge between a label and its own.
    const faults = [
      (at: Box) => points.some((point) => isInBox(point, grown(at, GAP))),
      (at: Box) => isMovable && isCutOff(at, own, foreign),
    ].filter((hasFault) => !hasFault(box));
    const others = labels.filter((other) => other !== label).map((other) => other.box);
    const boxes = [...others, ...solids].filter((other) => overlap(other, reach));

    let best = { move: moves[0] ?? ROOM, cost: Infinity };
    for (const move of moves) {
      let cost = lengthOf(move) / (isMovable ? 4 : 100);
      if (cost >= best.cost) break;
      const there = moved(box, move);
      const [around, close] = [grown(there, ROOM), grown(there, GAP)];
      for (const point of points)
        if (isInBox(point, around)) cost += isInBox(point, close) ? 3 : 0.5;
      for (const other of boxes)
        cost += sharedArea(other, around) / 4 + sharedArea(other, close) * 2;
      cost += (sharedArea(there, there) - sharedArea(there, page)) * 10;
      if (cost < best.cost && !faults.some((hasFault) => hasFault(there))) best = { move, cost };
    }
    label.box = moved(box, best.move);
    for (const line of label.lines) moveLine(line, best.move);
  }
}

/** Whether a foreign line stretches between a label and the nearest point of its own line. */
function isCutOff({ left, right, top, bottom }: Box, own: Point[], foreign: Point[]): boolean {
  const centre: Point = [(left + right) / 2, (top + bottom) / 2];
  const between = (a: Point, b: Point): number => lengthOf([a[0] - b[0], a[1] - b[1]]);
  const end = own.reduce(
    (a, b) => (between(centre, b) < between(centre, a) ? b : a),
    own[0] ?? centre,
  );
  const longest = between(centre, end) + MAX_DETOUR;
  return foreign.some((point) => between(centre, point) + between(point, end) < longest);
}

/** Takes the theme's fill off a node that is painted over a label. The author's `filled` stays. */
function uncoverLabels(svg: SvgElement, labels: PlacedLabel[], themeColors: string[]): void {
  const boxes = new Map(labels.flatMap(({ lines }) => lines.map((line) => [line, boxOf(line)])));
  const fills = themeColors.filter((color) => color !== CLEAN_FILLS.marked);
  const painted: Box[] = [];
  const kinds = ["node", "edge", "cluster"];
  for (const group of findAll(svg, (part) => kinds.some((kind) => isGroup(part, kind)))) {
    for (const shape of isGroup(group, "node") ? findAll(group, isShape) : []) {
      const { fill = "", stroke } = shape.attributes;
      // A point is ink.
      if (!fills.includes(fill) || fill === stroke) continue;
      const corners = cornersOf(shape);
      const frame = boxAround(corners);
      const isCovered = (box: Box): boolean =>
        overlap(box, frame) &&
        [...pointsIn(box), ...diagonalOf(box)].some((point) => isInside(point, corners));
      if (painted.some(isCovered)) shape.attributes.fill = "none";
    }
    painted.push(...findAll(group, isLabel).flatMap((line) => boxes.get(line) ?? []));
  }
}

/** The engine's round corners are so wide that a low box becomes a pill, and arrows stop short of it. */
function tightenCorners(shape: SvgElement): void {
  const corners = shape.name === "path" ? cornersOf(shape) : [];
  const { left, right, top, bottom } = boxAround(corners);
  const isOnFrame = ([x, y]: Point): boolean =>
    [left, right].includes(x) || [top, bottom].includes(y);
  if (corners.length !== ROUNDED_BOX_POINTS || !corners.every(isOnFrame)) return;
  const closer = (value: number, from: number, to: number): string => {
    const end = value - from < to - value ? from : to;
    return rounded(end + (value - end) * CORNER_SCALE);
  };
  const [first, ...others] = corners.map(
    ([x, y]) => `${closer(x, left, right)},${closer(y, top, bottom)}`,
  );
  shape.attributes.d = `M${first ?? ""}C${others.join(" ")}`;
}

function labelsIn(group: SvgElement, edgeLabels: Map<SvgElement, string>): PlacedLabel[] {
  const labels: PlacedLabel[] = [];
  // A label that follows its edge has no place of its own.
  const isPlaced = (node: SvgElement): boolean =>
    isLabel(node) && (node.name === "path" || (!!node.attributes.y && !!textOf(node).trim()));
  for (const line of findAll(group, isPlaced)) {
    const [last, box] = [labels.at(-1), boxOf(line)];
    const continues =
      isGroup(group, "cluster") || last?.lines.at(-1)?.attributes.x === line.attributes.x;
    // An edge's labels may be close to each other, but each needs a place of its own.
    const isSame = last?.lines.every((other) => edgeLabels.get(other) === edgeLabels.get(line));
    if (last && isSame && (continues || overlap(last.box, grown(box, [6, 6])))) {
      last.lines.push(line);
      last.box = boxAround([last.box, box].flatMap(diagonalOf));
    } else labels.push({ group, lines: [line], box, isMovable: edgeLabels.has(line) });
  }
  return labels;
}

function boxOf(line: SvgElement): Box {
  const { attributes } = line;
  if (line.name === "path") {
    const points: Point[] = [];
    svgpath(attributes.d ?? "").iterate((_, index, x, y) => {
      if (index > 0) points.push([x, y]);
    });
    return boxAround(points);
  }
  const [size, y] = [Number(attributes["font-size"]), Number(attributes.y)];
  const font = { ...fontOf(attributes["font-family"] ?? ""), bold: !!attributes["font-weight"] };
  const widthOf = (text: string): number => measure(text, font).width * size;
  // People pad labels with spaces, which need no room.
  const text = textOf(line).replaceAll("\u00a0", " ");
  const left = leftOf(attributes, widthOf(text));
  const right = left + widthOf(text.trimEnd());
  const [top, bottom] = [y - size * 0.75, y + size * 0.2];
  return { left: right - widthOf(text.trim()), right, top, bottom };
}

/** A title may slide along its cluster's side. A title that is a table stays. */
function titleMoves({ group, box }: PlacedLabel): Point[] {
  const [frame, ...others] = isGroup(group, "cluster") ? findAll(group, isShape) : [];
  if (!frame || others.length > 0) return [];
  const { left, right } = grown(boxAround(cornersOf(frame)), [-8, 0]);
  const step = Math.max(3, (right - left) / 100);
  const moves: Point[] = [[0, 0]];
  for (let x = step; x < right - left; x += step) {
    if (box.right + x <= right) moves.push([x, 0]);
    if (box.left - x >= left) moves.push([-x, 0]);
  }
  return moves;
}

function moveLine({ attributes }: SvgElement, [x, y]: Point): void {
  if (attributes.d) attributes.d = svgpath(attributes.d).translate(x, y).round(2).toString();
  else {
    attributes.x = rounded(Number(attributes.x) + x);
    attributes.y = rounded(Number(attributes.y) + y);
  }
}

function cutLines(group: SvgElement, gaps: Box[]): void {
  walkSvg(group, (parent) => {
    parent.children = parent.children.flatMap((line) => {
      if (typeof line === "string" || line.name !== "path" || !isShape(line)) return line;
      const stretches = line.attributes.id ? undefined : stretchesBetween(line, gaps);
      if (!stretches) return line;
      const { attributes } = line;
      const cut = stretches.map((d) => svgElement("path", { ...attributes, fill: "none", d }));
      // A cluster's fill stays whole.
      const fill = svgElement("path", { ...attributes, stroke: "none" });
      return attributes.fill === "none" ? cut : [fill, ...cut];
    });
  });
}

/** The path data of each part of a line that is in no gap. It is undefined if the line is whole. */
function stretchesBetween(line: SvgElement, gaps: Box[]): string[] | undefined {
  const stretches: string[] = [];
  let [isCut, isJoined] = [false, false];
  for (const piece of piecesOf(line)) {
    const box = boxAround(piece);
    const near = gaps.filter((gap) => overlap(gap, box));
    const points = near.length > 0 ? samplesOf(piece) : [pointOn(piece, 0), pointOn(piece, 1)];
    const isFree = points.map((point) => !near.some((gap) => isInBox(point, gap)));
    isCut ||= isFree.includes(false);
    for (let from = isFree.indexOf(true); from >= 0;) {
      const end = [...isFree, false].indexOf(false, from);
      const [a, b] = [from / (points.length - 1), (end - 1) / (points.length - 1)];
      const at = (t: number, u: number, v: number): string =>
        pointOn(piece, t, u, v).map(rounded).join();
      const before = isJoined && from === 0 ? stretches.pop() : undefined;
      stretches.push(`${before ?? `M${at(a, a, a)}`}C${at(a, a, b)} ${at(a, b, b)} ${at(b, b, b)}`);
      from = isFree.indexOf(true, end);
    }
    isJoined = isFree.at(-1) ?? false;
  }
  return isCut && stretches.length > 0 ? stretches : undefined;
}

function samplesOf(piece: Point[]): Point[] {
  const { left, right, top, bottom } = boxAround(piece);
  const length = lengthOf([right - left, bottom - top]);
  const count = Math.min(MAX_SAMPLES, Math.ceil(length) + 1);
  return Array.from({ length: count + 1 }, (_, step) => pointOn(piece, step / count));
}

/** Unlike `Math.hypot`, this gives the same digits in every host. */
function lengthOf([x, y]: Point): number {
  return Math.sqrt(x * x + y * y);
}

function diagonalOf({ left, right, top, bottom }: Box): Point[] {
  return [
    [left, top],
    [right, bottom],
  ];
}

function moved({ left, right, top, bottom }: Box, [x, y]: Point): Box {
  return { left: left + x, right: right + x, top: top + y, bottom: bottom + y };
}

function sharedArea(a: Box, b: Box): number {
  const width = Math.min(a.right, b.right) - Math.max(a.left, b.left);
  const height = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
  return Math.max(0, width) * Math.max(0, height);
}

function rounded(value: number): string {
  return String(Math.round(value * 100) / 100);
}
