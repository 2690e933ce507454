// Node 20 optimises so eagerly that a run of seconds spends a fifth of its time on it, and waits
// for it to exit. Later versions have other flags.
const FLAGS = [
  ...["--wasm-tiering-budget=100000000", "--wasm-lazy-validation"],
  ...["--no-wasm-loop-unrolling", "--no-wasm-loop-peeling"],
  ...["--interrupt-budget=500000", "--no-turbo-inlining"],
  // With every core busy, a collection would wait for its helpers.
  "--no-parallel-scavenge",
];
/** Any flag voids Node's cache of its own code, so that threads start later. */
const LEAST_NOTES = 20;

/** Sets V8 up for one pass over some notes. Call it before any thread starts. */
export function tuneFor(notes: number): void {
  if (notes < LEAST_NOTES || !process.versions.node.startsWith("20.")) return;
  process.getBuiltinModule("node:v8").setFlagsFromString(FLAGS.join(" "));
}
