// Node 20 optimises so eagerly that a run of seconds spends a fifth of its time on it, and waits
// for it to exit. But any flag voids Node's cache of its own code, so that threads start later.

const LEAST_NOTES = 20;

/** Call it in a worker, which has then started already, before the engine loads. */
export function tuneForEngine(): void {
  setFlags(
    "--wasm-tiering-budget=100000000 --wasm-lazy-validation " +
      "--no-wasm-loop-unrolling --no-wasm-loop-peeling",
  );
}

/** Call it before one pass over some notes, and before any thread starts. */
export function tuneForNotes(notes: number): void {
  if (notes < LEAST_NOTES) return;
  // With every core busy, a parallel collection would wait for its helpers.
  setFlags("--interrupt-budget=500000 --no-turbo-inlining --no-parallel-scavenge");
}

function setFlags(flags: string): void {
  // Later versions have other flags.
  if (!process.versions.node.startsWith("20.")) return;
  process.getBuiltinModule("node:v8").setFlagsFromString(flags);
}
