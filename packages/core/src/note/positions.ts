import type { Nodes, Parents, RootContent } from "mdast";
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

const LEAVES = new Set(["paragraph", "heading", "table", "code", "html", "definition"]);

/** Visits each block that holds no other, in order. `beyond` is the first block after its parent. */
export function eachLeaf(
  parent: Parents,
  visit: (
    leaf: RootContent,
    index: number,
    parent: Parents,
    beyond: RootContent | undefined,
  ) => void,
  beyond?: RootContent,
): void {
  for (const [index, block] of parent.children.entries()) {
    if ("children" in block && !LEAVES.has(block.type))
      eachLeaf(block, visit, parent.children[index + 1] ?? beyond);
    else visit(block, index, parent, beyond);
  }
}
