// The build turns this file, with all that it imports, into one function that refers to nothing
// outside itself. Its text is then a worker's script, and none of it runs until it is called.

import type { Diagram, Reply } from "@dotpair/core";
import { serve } from "@dotpair/core/worker";

/** Loads Graphviz in the calling thread. It draws SVG only, since a worker cannot paint one. */
export function startEngine(reply: (reply: Reply) => void): (diagram: Diagram) => void {
  return serve(reply, () => Promise.reject(new Error("this engine draws SVG only")));
}
