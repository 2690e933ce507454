// The script of a browser's worker that draws.

import type { Diagram } from "@dotpair/core";
import { serve } from "@dotpair/core/worker";

// If the page's policy forbids WebAssembly, the worker dies here, and no diagram gets the blame.
new WebAssembly.Module(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0));

const take = serve((reply) => {
  postMessage(reply);
});
onmessage = ({ data }: MessageEvent<Diagram>) => {
  take(data);
};
