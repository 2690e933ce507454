import {
  edgeCount,
  failure,
  graphOf,
  type Diagram,
  type Rendering,
  type Spawn,
} from "@dotpair/core";
import { startEngine } from "./engine.ts";

/** A layout in this thread cannot be stopped, so only small graphs are accepted. */
const MAX_NODES_AND_EDGES = 200;

/** Imitates workers on devices where none can start. The imitations share one engine. */
export function spawnInThread(): Spawn {
  const waiting: ((rendering: Rendering) => void)[] = [];
  const draw = startEngine((reply) => {
    if (reply !== "ready") waiting.shift()?.(reply);
  });
  // The handle never replies "ready", so the pool does not start a time-out.
  return (on) => ({
    send(diagram) {
      const answer = (rendering: Rendering): void => {
        on.reply(rendering);
      };
      if (countNodesAndEdges(diagram) > MAX_NODES_AND_EDGES) {
        const message = `no worker can start here, and without one a graph may have at most ${MAX_NODES_AND_EDGES} nodes and edges`;
        void Promise.resolve({ findings: [failure("worker", message)] }).then(answer);
        return;
      }
      waiting.push(answer);
      draw(diagram);
    },
    end: () => undefined,
  });
}

function countNodesAndEdges({ dot }: Diagram): number {
  const { nodes, chains } = graphOf(dot);
  return chains.reduce((sum, chain) => sum + edgeCount(chain), nodes.size);
}
