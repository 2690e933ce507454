import {
  edgeCount,
  failure,
  findingOf,
  graphOf,
  Refusal,
  type Diagram,
  type Format,
  type Renderer,
  type Rendering,
} from "@dotpair/core";
import {
  Pool,
  startWebWorker,
  WEB_WORKERS,
  type Reply,
  type Spawn,
  type WorkerHandle,
} from "@dotpair/core/pool";
import { addSeal, markPng, parseSvg, pixelSize } from "@dotpair/core/svg";
import { warn } from "../feedback.ts";
import { startEngine } from "./engine.ts";

const NO_PDF =
  'a PDF picture cannot be drawn inside Obsidian, so its embed is left as it is; run "dotpair render", or use SVG or PNG';

const NO_SIMD =
  "this device cannot run Graphviz, which needs WebAssembly with SIMD. On an iPhone or iPad that takes iOS 16.4 or later. Saved pictures still show";

/** A module that holds only one function type, which takes a SIMD vector. */
const SIMD_MODULE = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 1, 123, 0);

/** Returns the diagram in another format or scheme. Its new name is only a cache key. */
export function variant(diagram: Diagram, format: Format, scheme = diagram.colorScheme): Diagram {
  if (format === diagram.format && scheme === diagram.colorScheme) return diagram;
  return { ...diagram, format, colorScheme: scheme, name: `${diagram.name} ${format} ${scheme}` };
}

/** A layout in this thread cannot be stopped, so only small graphs are accepted. */
const MAX_NODES_AND_EDGES = 200;
const TOO_LARGE = `no worker can start here, and without one a graph may have at most ${MAX_NODES_AND_EDGES} nodes and edges`;

/** The renderer port in Obsidian. It draws in workers, or in this thread if none can start. */
export class AppRenderer implements Renderer {
  private readonly hasSimd = typeof WebAssembly === "object" && WebAssembly.validate(SIMD_MODULE);
  private readonly workers = new Pool((on) => this.startWorker(on), WEB_WORKERS);
  private readonly thisThread = new Pool(startInThisThread, 1);
  private workerState: "untried" | "works" | "fails" = "untried";
  /** Obsidian redraws a fence each time it scrolls into view, and repeating a time-out is slow. */
  private readonly timedOut = new Map<string, Rendering>();

  /** The layout is stopped when every caller that waits for it has aborted its `signal`. */
  async render(diagram: Diagram, timeout: number, signal?: AbortSignal): Promise<Rendering> {
    if (diagram.format === "pdf") return { findings: [failure("format", NO_PDF)] };
    if (!this.hasSimd) return { findings: [failure("engine", NO_SIMD)] };
    const svg = await this.drawSvg(variant(diagram, "svg"), timeout, signal);
    if (diagram.format === "svg" || !svg.bytes) return svg;
    try {
      const png = await paintPng(svg.bytes, diagram.scale);
      return { ...svg, bytes: addSeal(png, diagram, diagram.title) };
    } catch (error) {
      return { findings: [findingOf(error, "engine")] };
    }
  }

  close(): void {
    this.workers.close();
    this.thisThread.close();
  }

  private async drawSvg(diagram: Diagram, limit: number, signal?: AbortSignal): Promise<Rendering> {
    if (signal?.aborted) return { findings: [] };
    if (this.workerState !== "fails") {
      const attempt = `${diagram.name} ${limit}`;
      const rendering =
        this.timedOut.get(attempt) ?? (await this.workers.render(diagram, limit, signal));
      const rule = rendering.findings[0]?.rule;
      if (rule === "timeout") this.timedOut.set(attempt, rendering);
      if (rule !== "worker" || this.workerState === "works") return rendering;
    }
    if (this.workerState === "untried")
      warn("no worker can start here, so only small graphs are drawn, and without a time-out.");
    this.workerState = "fails";
    const { nodes, chains } = graphOf(diagram.dot);
    const size = chains.reduce((sum, chain) => sum + edgeCount(chain), nodes.size);
    if (size > MAX_NODES_AND_EDGES) return { findings: [failure("worker", TOO_LARGE)] };
    return this.thisThread.render(diagram, limit);
  }

  private startWorker(on: Parameters<Spawn>[0]): WorkerHandle {
    const reply = (answer: Reply): void => {
      this.workerState = "works";
      on.reply(answer);
    };
    return startWebWorker({ ...on, reply }, [
      `const take = (${startEngine.toString()})((reply) => postMessage(reply));`,
      "onmessage = (event) => take(event.data);",
    ]);
  }
}

/** It never replies "ready", so the pool starts no time-out. */
function startInThisThread(on: Parameters<Spawn>[0]): WorkerHandle {
  const send = startEngine((reply) => {
    if (reply !== "ready") on.reply(reply);
  });
  return { send, end: () => undefined };
}

/** Paints one of our SVG pictures on a canvas, with this device's fonts. */
async function paintPng(svg: Uint8Array, scale: number): Promise<Uint8Array> {
  const { width, height } = pixelSize(parseSvg(new TextDecoder().decode(svg)), scale);
  const url = URL.createObjectURL(new Blob([svg.slice()], { type: "image/svg+xml" }));
  const canvas = createEl("canvas", { attr: { width, height } });
  try {
    const image = createEl("img", { attr: { src: url } });
    await image.decode();
    canvas.getContext("2d")?.drawImage(image, 0, 0, width, height);
    const blob = await new Promise<Blob | null>((resolve) => {
      canvas.toBlob(resolve, "image/png");
    });
    if (!blob) {
      const message = `this device cannot paint a PNG of ${width} by ${height}; lower scale, or use SVG`;
      throw new Refusal("limit", message);
    }
    return markPng(new Uint8Array(await blob.arrayBuffer()), scale);
  } finally {
    URL.revokeObjectURL(url);
    // iOS keeps a canvas's memory until its size is zero.
    canvas.width = 0;
  }
}
