import { Graphviz } from "@hpcc-js/wasm-graphviz";
import { expect, test } from "vitest";
import { SLOW } from "../../../test-support/graphs.ts";
import { Snapshot } from "../src/engine/graphviz.ts";

test("every byte of the engine's memory is restored, however much a layout used", async () => {
  const graphviz = await Graphviz.load();
  const heap = graphviz._module;
  const loaded = Buffer.from(heap.HEAPU8);
  const snapshot = new Snapshot(heap);
  for (const [dot, engine] of [
    ["graph {}", "dot"],
    [SLOW, "dot"],
    ["graph { a -- b [label=<<b>x</b>>] }", "fdp"],
    [SLOW, "sfdp"],
  ]) {
    snapshot.restore();
    expect(loaded.equals(heap.HEAPU8)).toBe(true);
    graphviz.layout(dot, "svg", engine);
    expect([snapshot.fits, loaded.equals(heap.HEAPU8)]).toEqual([true, false]);
  }
  snapshot.restore();
  expect(loaded.equals(heap.HEAPU8)).toBe(true);
});
