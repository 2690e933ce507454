import type { Graph } from "../dot/graph.ts";
import { graphOf } from "../dot/parse.ts";
import type { Diagram } from "../model/diagram.ts";
import { tred, unflatten } from "./graphviz.ts";

/** Runs a diagram's DOT through the tools that it asks for. Offsets in the result mean nothing. */
export async function reshape(diagram: Diagram): Promise<string> {
  let { dot } = diagram;
  if (diagram.tred && graphOf(dot).directed) dot = await tred(dot);
  return diagram.unflatten ? unflatten(dot, levelsFor(graphOf(dot))) : dot;
}

/** A node is about twice as wide as it is high, so this many levels make a fan about square. */
function levelsFor({ nodes }: Graph): number {
  return Math.min(8, Math.max(3, Math.round(Math.sqrt(nodes.size))));
}
