import type { Nodes } from "mdast";
import { visitParents } from "unist-util-visit-parents";

type Point = NonNullable<Nodes["position"]>["start"];

/** Where a link's destination is written, if the parser was made to mark it. */
export function targetOf({ data }: Nodes): Nodes["position"] {
  return data && "target" in data ? (data.target as Nodes["position"]) : undefined;
}

/** Every place that a tree names, each once, so that all can be moved. */
export function pointsIn(tree: Nodes): Set<Point> {
  const points = new Set<Point>();
  visitParents(tree, (node) => {
    for (const place of [node.position, targetOf(node)]) {
      if (place) points.add(place.start).add(place.end);
    }
  });
  return points;
}
