import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { cached } from "../model/collections.ts";
import { Pool, type Spawn } from "../pool/pool.ts";

const pools = new Map<number | undefined, Pool>();

/** By default each thread collects its short-lived objects much later, which only raises the peak of memory. */
const SMALL_YOUNG_HEAP = { maxYoungGenerationSizeMb: 16 };

/** Starts workers from a script. An idle one does not keep the process alive. */
export function spawnThread(script: URL): Spawn {
  return (on) => {
    // The host's flags, such as --input-type or a loader, are not meant for us.
    const worker = new Worker(script, { execArgv: [], resourceLimits: SMALL_YOUNG_HEAP });
    worker.on("message", on.reply);
    worker.on("error", (error: Error) => {
      on.death(error.message);
    });
    worker.on("exit", (code) => {
      on.death(`exit code ${code}`);
    });
    return {
      send: worker.postMessage.bind(worker),
      setBusy: (busy) => {
        worker[busy ? "ref" : "unref"]();
      },
      end: () => void worker.terminate(),
    };
  };
}

/** The one renderer of this process. Each package's build puts worker/ beside this code. */
export function sharedRenderer(jobs?: number): Pool {
  return cached(pools, jobs, () => {
    const spawn = spawnThread(new URL("worker/index.js", import.meta.url));
    return new Pool(spawn, jobs ?? availableParallelism());
  });
}

/** Ends all drawing in this process for good, so that it can exit. */
export function closeRenderers(): void {
  for (const pool of pools.values()) pool.close();
}
