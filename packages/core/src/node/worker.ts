// The script of a Node worker that draws.

import { parentPort } from "node:worker_threads";
import { serve } from "../pool/serve.ts";

parentPort?.on(
  "message",
  serve(
    (reply) => parentPort?.postMessage(reply),
    async (svg, diagram) => (await import("./convert/convert.ts")).convert(svg, diagram),
  ),
);
