import type { Graph } from "../dot/graph.ts";
import { edited, graphOf } from "../dot/parse.ts";
import { writeValue } from "../dot/write.ts";
import type { Diagram } from "../model/diagram.ts";
import { tred, unflatten } from "./graphviz.ts";

/** Runs a graph through the tools that its diagram asks for. Each writes the DOT anew. */
export async function reshape(graph: Graph, diagram: Diagram): Promise<Graph> {
  if (diagram.tred && graph.directed) graph = await withoutImpliedEdges(graph);
  if (!diagram.unflatten) return graph;
  // A node is about twice as wide as it is high, so this many levels make a fan about square.
  const levels = Math.min(8, Math.max(3, Math.round(Math.sqrt(graph.nodes.size))));
  return graphOf(await unflatten(graph.dot, levels));
}

/**
 * Graphviz's tred knows nothing of how edges look, and also merges parallel ones. So it gets only the
 * arrows that a reader sees, and we take out the edges that it drops.
 */
async function withoutImpliedEdges({ dot }: Graph): Promise<Graph> {
  const spelled = graphOf(await unflatten(dot, 0));
  const { nodes, chains } = spelled;
  const numbers = new Map(Array.from(nodes.values(), (node, number) => [node, number]));
  const arrows = chains.flatMap((chain) => {
    const dir = chain.text("dir");
    const isArrow = !/none|both/.test(dir) && chain.isVisible();
    const ends = chain.groups.flat().map(({ node }) => node);
    const pair = (dir === "back" ? [...ends].reverse() : ends).map((node) => numbers.get(node));
    return isArrow && pair[0] !== pair[1] ? { chain, ends, pair: pair.join(" -> ") } : [];
  });
  const reduced = await tred(`strict digraph { ${arrows.map(({ pair }) => pair).join("; ")} }`);
  const kept = new Set(reduced.match(/\d+ -> \d+/g));
  // The nodes stay in the edge's place, because that may be what puts them into their cluster.
  const edits = arrows
    .filter(({ pair }) => !kept.has(pair))
    .map(({ chain: { start, end }, ends }) => {
      return { start, end, text: ends.map(({ name }) => writeValue(name)).join("; ") };
    });
  return edited(spelled, edits);
}
