import { Worker } from "node:worker_threads";
import { LIMITS } from "@core/limits.ts";
import { codeOf } from "@core/node/files.ts";
import type { Context } from "@core/pair.ts";
import { createBirpc, type BirpcReturn } from "birpc";
import type { MainCalls, ThreadCalls } from "./calls.ts";
import type { TaskName } from "./tasks.ts";

/** It needs some tasks in hand, since each waits for this thread to answer for its ports. */
const LEAST_TASKS = 3;
/** More would leave it a long tail of work when this thread has none. */
const MOST_CHARACTERS = 100_000;

/** A thread that does tasks, and touches no file. Between tasks it lets the process end. */
export class NoteThread {
  /** Resolves once it takes tasks. */
  readonly started: Promise<void>;
  ranOutOfMemory = false;
  private readonly worker: Worker;
  private readonly calls: BirpcReturn<ThreadCalls, MainCalls>;
  private readonly contexts = new Map<number, object>();
  private ready = false;
  private lastId = 0;
  private tasks = 0;
  private characters = 0;

  constructor(script: URL) {
    const ports = (id: number): Context => this.contexts.get(id) as Context;
    const resourceLimits = { maxOldGenerationSizeMb: LIMITS.parserMegabytes };
    this.worker = new Worker(script, { execArgv: [], resourceLimits });
    this.calls = createBirpc<ThreadCalls, MainCalls>(
      {
        has: (id, path) => ports(id).store.has(path),
        put: (id, path, bytes) => ports(id).store.put(path, bytes),
        read: (id, path) => ports(id).store.read(path),
        render: (id, diagram, timeoutSeconds) => ports(id).renderer.render(diagram, timeoutSeconds),
      },
      {
        post: (message) => {
          this.worker.postMessage(message);
        },
        on: (listener) => this.worker.on("message", listener),
        timeout: -1,
      },
    );
    this.worker.on("error", (error) => {
      this.ranOutOfMemory = codeOf(error) === "ERR_WORKER_OUT_OF_MEMORY";
    });
    this.worker.on("exit", () => {
      this.calls.$close();
    });
    this.started = this.calls.ready().then(() => void (this.ready = true));
  }

  get hasRoom(): boolean {
    const wanted = this.tasks < LEAST_TASKS || this.characters < MOST_CHARACTERS;
    return this.ready && !this.calls.$closed && wanted;
  }

  /** Rejects if the task does, or if the thread dies. */
  async run(name: TaskName, text: string, contexts: object[]): Promise<unknown> {
    const sent = contexts.map((context) => {
      this.contexts.set(++this.lastId, context);
      return { id: this.lastId, data: { ...context, store: undefined, renderer: undefined } };
    });
    if (this.tasks++ === 0) this.worker.ref();
    this.characters += text.length;
    try {
      return await this.calls.run(name, text, sent);
    } finally {
      if (--this.tasks === 0) this.worker.unref();
      this.characters -= text.length;
      for (const { id } of sent) this.contexts.delete(id);
    }
  }

  end(): void {
    this.calls.$close();
    void this.worker.terminate();
  }
}
