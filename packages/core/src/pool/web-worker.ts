import type { Reply, Spawn, WorkerHandle } from "./pool.ts";

/** The second worker starts only if the first is busy, so one slow graph does not block others. */
export const WEB_WORKERS = 2;

/** Starts a browser's worker from the text of its script, so that no file has to be served. */
export function startWebWorker(on: Parameters<Spawn>[0], script: string[]): WorkerHandle {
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
    // A script that the page may not load gives an event with no message.
    on.death(event.message || "its script was not loaded");
  };
  return {
    send: worker.postMessage.bind(worker),
    end() {
      worker.onmessage = worker.onerror = null;
      worker.terminate();
      // The URL must live until now, because WebKit reads it after the constructor has returned.
      URL.revokeObjectURL(url);
    },
  };
}
