import {
  failure,
  findingOf,
  Pool,
  WEB_WORKERS,
  type Diagram,
  type Renderer,
  type Rendering,
  type Spawn,
} from "@dotpair/core";
import { addSeal } from "@dotpair/core/svg";
import { paintPng } from "./png.ts";

const NO_PDF =
  'a PDF picture cannot be drawn inside Obsidian, so its embed is left as it is; run "dotpair render", or use SVG or PNG';

const NO_SIMD =
  "this device cannot run Graphviz, which needs WebAssembly with SIMD. On an iPhone or iPad that takes iOS 16.4 or later. Saved pictures still show";

/** A module that holds only one function type, which takes a SIMD vector. */
const SIMD_MODULE = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 1, 123, 0);

/** Returns the diagram in another format or scheme. Its new name is only a cache key. */
export function variant(
  diagram: Diagram,
  format: Diagram["format"],
  colorScheme = diagram.colorScheme,
): Diagram {
  if (format === diagram.format && colorScheme === diagram.colorScheme) return diagram;
  return { ...diagram, format, colorScheme, name: `${diagram.name} ${format} ${colorScheme}` };
}

/** The renderer port in Obsidian. */
export class AppRenderer implements Renderer {
  private readonly hasSimd = typeof WebAssembly === "object" && WebAssembly.validate(SIMD_MODULE);
  private readonly pool: Pool;
  /** Obsidian redraws a fence each time it scrolls into view, and repeating a time-out is slow. */
  private readonly timedOut = new Map<string, Rendering>();

  constructor(spawn: Spawn) {
    this.pool = new Pool(spawn, WEB_WORKERS);
  }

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
    this.pool.close();
  }

  private async drawSvg(
    diagram: Diagram,
    timeout: number,
    signal?: AbortSignal,
  ): Promise<Rendering> {
    const attempt = `${diagram.name} ${timeout}`;
    const known = signal?.aborted ? { findings: [] } : this.timedOut.get(attempt);
    if (known) return known;

    const rendering = await this.pool.render(diagram, timeout, signal);
    if (rendering.findings[0]?.rule === "timeout") this.timedOut.set(attempt, rendering);
    return rendering;
  }
}
