// `draw` in a browser. Bundlers do not agree on how to find a worker's file, so the build turns the
// worker's scripts into text. They are loaded when they are first needed.

import { ConfigError } from "@dotpair/core";
import { Pool, startWebWorker, WEB_WORKERS } from "@dotpair/core/pool";
import { cached } from "@dotpair/core/text";
import type { DotError, Options, Picture } from "./api.ts";
import { drawOn } from "./draw.ts";

const NO_WORKER =
  "draw() cannot run its worker in this page; a Content Security Policy must allow " +
  `"worker-src blob:" and "script-src 'wasm-unsafe-eval'"`;

/** MathJax is larger than Graphviz, so only the diagrams with `math` get workers that hold it. */
const pools = new Map<boolean, Pool>();

const render: Pool["render"] = async (diagram, timeout, signal) => {
  const modules = await Promise.all([
    ...(diagram.math ? [import("script:mathjax")] : []),
    import("script:worker"),
  ]);
  const script = modules.map((module) => module.default);
  const pool = cached(
    pools,
    diagram.math,
    () => new Pool((on) => startWebWorker(on, script), WEB_WORKERS),
  );
  return pool.render(diagram, timeout, signal);
};

export async function draw(dot: string, options: Readonly<Options> = {}): Promise<Picture> {
  const { format } = Object(options) as Options;
  if (format === "png" || format === "pdf") {
    throw new ConfigError(`format must be svg in a browser; "${format}" needs Node`, "draw()");
  }
  return drawOn({ render, format: "svg" }, dot, options).catch((cause: unknown) => {
    const { rule } = Object(cause) as Partial<DotError>;
    throw rule === "worker" ? new Error(NO_WORKER, { cause }) : cause;
  });
}
