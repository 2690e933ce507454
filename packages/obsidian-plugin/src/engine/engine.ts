// The build bundles this file and its imports into one self-contained function. The source text of
// that function is used as the worker's script. None of the code runs until the function is called.

import type { Diagram } from "@dotpair/core";
import type { Reply } from "@dotpair/core/pool";
import { serve } from "@dotpair/core/worker";

/** Loads Graphviz in the calling thread. It draws only SVG, since a worker cannot paint a PNG. */
export function startEngine(reply: (reply: Reply) => void): (diagram: Diagram) => void {
  return serve(reply);
}
