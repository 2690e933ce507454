// The inside of a worker that draws. This entry brings in Graphviz.

export { serve } from "./pool/serve.ts";
