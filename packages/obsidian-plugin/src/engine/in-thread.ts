import {
  edgeCount,
  failure,
  graphOf,
  type Diagram,
  type Rendering,
  type Spawn,
} from "@dotpair/core";
import { startEngine } from "./engine.ts";

/** Nothing can stop a layout in this thread, so it is given only small graphs. */
const MOST_PARTS = 200;

/** Stands in for workers where none can start. All of them share one engine. */
export function spawnInThread(): Spawn {
  const waiting: ((rendering: Rendering) => void)[] = [];
  const take = startEngine((reply) => {
    if (reply !== "ready") waiting.shift()?.(reply);
  });
  // It never says "ready", so the pool starts no clock.
  return (on) => ({
    send(diagram) {
      const answer = (rendering: Rendering): void => {
        on.reply(rendering);
      };
      if (partsOf(diagram) > MOST_PARTS) {
        const message = `no worker can start here, and without one a graph may have at most ${MOST_PARTS} nodes and edges`;
        void Promise.resolve<Rendering>({
          findings: [failure("worker", message)],
        }).then(answer);
        return;
      }
      waiting.push(answer);
      take(diagram);
    },
    end: () => undefined,
  });
}

function partsOf({ dot }: Diagram): number {
  const { nodes, chains } = graphOf(dot);
  return chains.reduce((sum, chain) => sum + edgeCount(chain), nodes.size);
}
