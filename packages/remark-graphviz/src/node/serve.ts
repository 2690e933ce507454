import { parentPort } from "node:worker_threads";
import { serve } from "../engine/serve.ts";

/** Makes this thread a worker of its parent's pool. */
export function serveParent(): void {
  parentPort?.on(
    "message",
    serve(
      (reply) => parentPort?.postMessage(reply),
      async (svg, diagram) => (await import("./convert/convert.ts")).convert(svg, diagram),
    ),
  );
}
