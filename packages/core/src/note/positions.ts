import type { Nodes } from "mdast";
import { visitParents } from "unist-util-visit-parents";
import type { Span } from "../text/edit.ts";

export function spanOf({ position }: Pick<Nodes, "position">): Span {
  return { start: position?.start.offset ?? 0, end: position?.end.offset ?? 0 };
}

type TreePoint = NonNullable<Nodes["position"]>["start"];

/** Where a link's destination is written, if the parser was made to mark it. */
export function destinationPosition({ data }: Nodes): Nodes["position"] {
  return data && "target" in data ? (data.target as Nodes["position"]) : undefined;
}

/** Collects each start and end point in a tree once, so that the caller can shift them all. */
export function pointsIn(tree: Nodes): Set<TreePoint> {
  const points = new Set<TreePoint>();
  visitParents(tree, (node) => {
    for (const place of [node.position, destinationPosition(node)]) {
      if (place) points.add(place.start).add(place.end);
    }
  });
  return points;
}
