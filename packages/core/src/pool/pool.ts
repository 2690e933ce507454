import { cached } from "../model/collections.ts";
import type { Diagram } from "../model/diagram.ts";
import type { Renderer, Rendering } from "../model/ports.ts";
import { failure, type Finding } from "../model/problem.ts";

/** A worker sends `"ready"` once its engine is loaded, and then answers each diagram in turn. */
export type Reply = "ready" | Rendering;

/** A thread that runs `serve`, on whichever platform. */
export interface WorkerHandle {
  send(diagram: Diagram): void;
  /** Whether it may keep the process alive. */
  setBusy?(busy: boolean): void;
  end(): void;
}

export type Spawn = (on: {
  reply: (reply: Reply) => void;
  death(why: string): void;
}) => WorkerHandle;

interface RenderJob {
  diagram: Diagram;
  timeoutSeconds: number;
  /** How many of those who asked for it have not given up. */
  callers: number;
  result: Promise<Rendering>;
  settle: (rendering: Rendering) => void;
}

interface PoolWorker {
  handle: WorkerHandle;
  ready: boolean;
  /** The jobs that it has not answered yet. It is working on the first one. */
  jobs: RenderJob[];
  timer?: ReturnType<typeof setTimeout>;
}

const MOST_SENT = 16;
const KEPT_BYTES = 32 * 1024 * 1024;
const STOPPED: Rendering = { findings: [] };

/** Two roots may keep their pictures in different places, and links then differ. */
function keyOf({ name, appLinks, linkBase = "" }: Diagram): string {
  return `${String(appLinks)} ${linkBase}${name}`;
}

/** Draws in workers, which start when needed. Only ending a worker can stop a runaway layout. */
export class Pool implements Renderer {
  private readonly workers = new Set<PoolWorker>();
  private readonly queue: RenderJob[] = [];
  /** Recent jobs with their results, so that equal diagrams are drawn once. */
  private readonly recent = new Map<string, RenderJob>();
  private keptBytes = 0;
  private closed = false;

  constructor(
    private readonly spawn: Spawn,
    private readonly size: number,
  ) {}

  /** The layout is stopped when every caller that waits for it has aborted its `signal`. */
  async render(diagram: Diagram, timeoutSeconds: number, signal?: AbortSignal): Promise<Rendering> {
    if (this.closed || signal?.aborted) return STOPPED;
    const job = cached(this.recent, keyOf(diagram), () => this.enqueue(diagram, timeoutSeconds));
    const giveUp = (): void => {
      if (--job.callers === 0) this.abandon(job);
    };
    job.callers++;
    signal?.addEventListener("abort", giveUp);
    this.dispatch();
    return job.result.finally(() => signal?.removeEventListener("abort", giveUp));
  }

  private enqueue(diagram: Diagram, timeoutSeconds: number): RenderJob {
    let resolve: RenderJob["settle"];
    const result = new Promise<Rendering>((given) => (resolve = given));
    const settle = (rendering: Rendering): void => {
      resolve(rendering);
      this.keptBytes += rendering.bytes?.length ?? 0;
      if (!rendering.bytes) this.recent.delete(keyOf(diagram));
      if (this.keptBytes <= KEPT_BYTES) return;
      this.recent.clear();
      this.keptBytes = 0;
    };
    const job = { diagram, timeoutSeconds, callers: 0, result, settle };
    this.queue.push(job);
    return job;
  }

  /** Starts a worker ahead of the first diagram. */
  warm(): void {
    if (!this.closed && this.workers.size === 0) this.start().handle.setBusy?.(false);
  }

  /** Gives up on a diagram that nobody waits for any more, so that it holds up no other. */
  private abandon(job: RenderJob): void {
    const worker = [...this.workers].find(({ jobs }) => jobs.includes(job));
    if (worker) this.takeBack(worker);
    const place = this.queue.indexOf(job);
    if (place >= 0) this.queue.splice(place, 1)[0]?.settle(STOPPED);
    this.dispatch();
  }

  /** Ends every worker for good. Diagrams that are not drawn yet get no picture and no error. */
  close(): void {
    this.closed = true;
    for (const worker of this.workers) this.takeBack(worker);
    for (const job of this.queue.splice(0)) job.settle(STOPPED);
  }

  private dispatch(): void {
    for (let job; (job = this.queue[0]); this.queue.shift()) {
      let worker;
      try {
        worker = this.chooseWorker();
      } catch (error) {
        job.settle({
          findings: [failure("worker", `the worker that draws cannot start: ${String(error)}`)],
        });
        continue;
      }
      if (!worker) return;
      worker.handle.send(job.diagram);
      if (worker.jobs.push(job) === 1) this.begin(worker);
    }
  }

  /**
   * Chooses an idle worker, or starts a new one. When many jobs wait, a busy worker gets some too,
   * so that it never waits for this thread. Otherwise not, because its layout may be a long one.
   */
  private chooseWorker(): PoolWorker | undefined {
    const [least] = [...this.workers].sort((a, b) => a.jobs.length - b.jobs.length);
    if (least?.jobs.length === 0) return least;
    if (this.workers.size < this.size) return this.start();
    const backlog = this.queue.length > MOST_SENT * this.size;
    return least && backlog && least.jobs.length < MOST_SENT ? least : undefined;
  }

  private start(): PoolWorker {
    const worker: PoolWorker = {
      ready: false,
      jobs: [],
      handle: this.spawn({
        reply: (reply) => {
          if (!this.workers.has(worker)) return;
          if (reply === "ready") worker.ready = true;
          else worker.jobs.shift()?.settle(reply);
          this.begin(worker);
          this.dispatch();
        },
        death: (why) => {
          this.retire(worker, failure("worker", `the worker that draws died: ${why}`));
        },
      }),
    };
    this.workers.add(worker);
    return worker;
  }

  /** Starts the clock on a worker's first job, or lets a worker without one rest. */
  private begin(worker: PoolWorker): void {
    const [job] = worker.jobs;
    clearTimeout(worker.timer);
    worker.handle.setBusy?.(job !== undefined);
    if (!job || !worker.ready) return;
    const message = `the layout took more than ${job.timeoutSeconds} s; simplify the graph, try engine=sfdp, or raise the timeout`;
    worker.timer = setTimeout(() => {
      // If this thread was the busy one, the answer has arrived already. Let it in first.
      worker.timer = setTimeout(() => {
        this.retire(worker, failure("timeout", message));
      }, 10);
    }, job.timeoutSeconds * 1000);
  }

  /** Ends a worker, and fails the diagram that it was working on. */
  private retire(worker: PoolWorker, cause: Finding): void {
    worker.jobs.shift()?.settle({ findings: [cause] });
    this.takeBack(worker);
    this.dispatch();
  }

  /** Ends a worker. Its jobs wait for another. */
  private takeBack(worker: PoolWorker): void {
    if (!this.workers.delete(worker)) return;
    clearTimeout(worker.timer);
    worker.handle.end();
    this.queue.unshift(...worker.jobs.splice(0));
  }
}

/** The renderer port for one caller, whose layouts stop when `signal` aborts. */
export function withSignal(pool: Pick<Pool, "render">, signal: AbortSignal | undefined): Renderer {
  return { render: (diagram, timeout) => pool.render(diagram, timeout, signal) };
}
