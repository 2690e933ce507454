import type { Diagram, Reply, Spawn, WorkerHandle } from "@dotpair/core";
import { startEngine } from "./engine.ts";
import { spawnInThread } from "./in-thread.ts";

/** Starts workers. If none can start, it calls `onNoWorker` once and draws in this thread. */
export function spawnEngines(onNoWorker: () => void): Spawn {
  let fallback: Spawn | undefined;
  const useFallback: Spawn = (on) => {
    if (!fallback) onNoWorker();
    fallback ??= spawnInThread();
    return fallback(on);
  };

  return (on) => {
    if (fallback) return fallback(on);
    let handle: WorkerHandle;
    let ready = false;
    let sent: Diagram | undefined;
    try {
      handle = spawnWorker({
        reply(reply) {
          ready = true;
          on.reply(reply);
        },
        death(why) {
          if (ready) {
            on.death(why);
            return;
          }
          handle.end();
          handle = useFallback(on);
          if (sent) handle.send(sent);
        },
      });
    } catch {
      return useFallback(on);
    }
    return {
      send(diagram) {
        sent = diagram;
        handle.send(diagram);
      },
      end() {
        handle.end();
      },
    };
  };
}

const spawnWorker: Spawn = (on) => {
  const script = [
    `const take = (${startEngine.toString()})((reply) => postMessage(reply));`,
    "onmessage = (event) => take(event.data);",
  ];
  const url = URL.createObjectURL(new Blob(script, { type: "text/javascript" }));
  let worker: Worker;
  try {
    worker = new Worker(url, { name: "Dotpair" });
  } catch (error) {
    URL.revokeObjectURL(url);
    throw error;
  }
  worker.onmessage = (event: MessageEvent<Reply>) => {
    on.reply(event.data);
  };
  worker.onerror = (event) => {
    event.preventDefault();
    on.death(event.message);
  };
  return {
    send(diagram) {
      worker.postMessage(diagram);
    },
    end() {
      worker.onmessage = worker.onerror = null;
      worker.terminate();
      // The URL must live until now, because WebKit reads it after the constructor has returned.
      URL.revokeObjectURL(url);
    },
  };
};
