import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { folder } from "../../../test-support/folder.ts";
import { RUNAWAY } from "../../../test-support/graphs.ts";
import { spawnThread } from "../src/node/renderer.ts";
import { Pool } from "../src/pool/pool.ts";
import { read } from "./support/core.ts";

const WORKER = new URL("../../cli-publish/dist/worker/index.js", import.meta.url);
const diagramOf = async (dot) => (await read(dot)).diagram;

function poolOf(spawn, size = 1) {
  const pool = new Pool(spawn, size);
  onTestFinished(() => pool.close());
  return pool;
}

test("a time-out ends the layout, and what waited behind it is drawn", async () => {
  const pool = poolOf(spawnThread(WORKER));
  const [slow, quick] = [await diagramOf(RUNAWAY), await diagramOf("graph { a }")];
  const [first, second] = await Promise.all([pool.render(slow, 0.2), pool.render(quick, 30)]);
  expect(first).toEqual({
    findings: [
      expect.objectContaining({ rule: "timeout", message: expect.stringContaining("0.2 s") }),
    ],
  });
  expect(second.bytes.length).toBeGreaterThan(0);
});

test("a worker that dies fails its own diagram only", async () => {
  const script = folder({
    "dying.mjs": `import { parentPort } from "node:worker_threads";
      await import(${JSON.stringify(WORKER.href)});
      parentPort.on("message", ({ dot }) => dot.includes("fatal") && setImmediate(() => process.exit(7)));`,
  });
  const pool = poolOf(spawnThread(pathToFileURL(script.at("dying.mjs"))));
  const diagrams = await Promise.all(
    ["graph { a }", "graph { fatal }", "graph { b }"].map(diagramOf),
  );
  // The fatal one never gets an answer: its worker goes down first.
  diagrams[1].format = "png";
  const results = await Promise.all(diagrams.map((diagram) => pool.render(diagram, 30)));
  expect(results.map(({ bytes }) => Boolean(bytes))).toEqual([true, false, true]);
  expect(results[1].findings).toMatchObject([
    { rule: "worker", message: "the worker that draws died: exit code 7" },
  ]);
});

test("a worker that cannot start gives an error, not a wait", async () => {
  const pool = poolOf(spawnThread(pathToFileURL(folder().at("missing.js"))));
  const diagrams = await Promise.all(["graph { a }", "graph { b }"].map(diagramOf));
  for (const { findings } of await Promise.all(
    diagrams.map((diagram) => pool.render(diagram, 30)),
  )) {
    expect(findings).toMatchObject([{ severity: "error", rule: "worker" }]);
  }
});

test("equal diagrams are drawn once", async () => {
  let sent = 0;
  const pool = poolOf((on) => {
    const handle = spawnThread(WORKER)(on);
    return { ...handle, send: (diagram) => (sent++, handle.send(diagram)) };
  }, 2);
  const diagram = await diagramOf("graph { a }");
  await Promise.all([pool.render(diagram, 30), pool.render({ ...diagram }, 30)]);
  expect((await pool.render(diagram, 30)).bytes.length).toBeGreaterThan(0);
  expect(sent).toBe(1);
});
