// A part that only one step has must move while it fades, or the graph would come apart. An edge
// stays attached to its nodes. Any other part follows the nodes that both steps have.

import { endsOf } from "../graph.ts";
import type { Mark, PicturePart } from "./parts.ts";

/** Returns the transform from a mark's place in its own step to where it would be in the other. */
type UnmatchedMotion = (part: PicturePart, mark: Mark) => DOMMatrix;

interface Shift {
  x: number;
  y: number;
}

export function unmatchedMotion(
  own: Map<string, PicturePart>,
  other: Map<string, PicturePart>,
): UnmatchedMotion {
  const shifts = new Map<string, Shift>();
  for (const [key, { kind, name, centre }] of own) {
    const there = kind === "node" ? other.get(key)?.centre : undefined;
    if (there) shifts.set(name, { x: there.x - centre.x, y: there.y - centre.y });
  }
  const common = mean([...shifts.values()]);

  return ({ kind, name, marks }, mark) => {
    if (kind !== "edge") return moved(common);
    const [tail = common, head = common] = endsOf(name, shifts);
    const [line] = marks.values();
    const ends = [tail, head] as const;
    const stretches = line && mark.element.localName !== "text";
    return (stretches ? stretched(line, ...ends) : undefined) ?? moved(mean(ends));
  };
}

function mean(shifts: readonly Shift[]): Shift {
  const along = (axis: keyof Shift): number =>
    shifts.reduce((sum, shift) => sum + shift[axis] / shifts.length, 0);
  return { x: along("x"), y: along("y") };
}

function moved({ x, y }: Shift): DOMMatrix {
  return new DOMMatrix().translate(x, y);
}

/** Turns a line and stretches it lengthwise, so that each end moves by its own shift. */
function stretched({ element, matrix }: Mark, tail: Shift, head: Shift): DOMMatrix | undefined {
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
