// A note thread starts here.

import { parentPort } from "node:worker_threads";
import type { Context } from "@core/pair.ts";
import { createBirpc } from "birpc";
import type { MainCalls, Sent, ThreadCalls } from "./calls.ts";
import { runTask } from "./tasks.ts";

const main = createBirpc<MainCalls, ThreadCalls>(
  {
    ready: () => undefined,
    run: (name, text, contexts) => runTask(name, text, contexts.map(withPorts)),
  },
  {
    post: (message) => parentPort?.postMessage(message),
    on: (listener) => parentPort?.on("message", listener),
    timeout: -1,
  },
);

function withPorts({ id, data }: Sent): Pick<Context, "store" | "renderer"> {
  return {
    ...data,
    store: {
      has: (path) => main.has(id, path),
      put: (path, bytes) => main.put(id, path, bytes),
      read: (path) => main.read(id, path),
    },
    renderer: { render: (diagram, timeoutSeconds) => main.render(id, diagram, timeoutSeconds) },
  };
}
