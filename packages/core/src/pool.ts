// The queue of workers that draw, for a host that starts its own.

export { Pool, withSignal, type Reply, type Spawn, type WorkerHandle } from "./pool/pool.ts";
export { startWebWorker, WEB_WORKERS } from "./pool/web-worker.ts";
