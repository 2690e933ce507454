import {
  failure,
  findingOf,
  Pool,
  type Diagram,
  type Renderer,
  type Rendering,
  type Spawn,
} from "@dotpair/core";
import { cached } from "@dotpair/core/text";
import { paintPng } from "./png.ts";

/** The second starts only while the first is busy, so that one slow graph holds up no other. */
const WORKERS = 2;
const NO_PDF =
  'a PDF picture cannot be drawn inside Obsidian, so its embed is left as it is; run "dotpair render", or use SVG or PNG';

/** The same diagram in another format or scheme. Its name then serves only to tell it apart. */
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
  private readonly pool: Pool;
  /** Who waits for each diagram, by its name. */
  private readonly waiting = new Map<string, Set<object>>();
  /** Obsidian draws a fence anew whenever it scrolls into view, and a time-out is dear to repeat. */
  private readonly timedOut = new Map<string, Rendering>();

  constructor(spawn: Spawn) {
    this.pool = new Pool(spawn, WORKERS);
  }

  /** With `signal`, the layout is stopped once all who asked for it have given up. */
  async render(diagram: Diagram, timeout: number, signal?: AbortSignal): Promise<Rendering> {
    if (diagram.format === "pdf") {
      return { findings: [failure("format", NO_PDF)] };
    }
    const svg = await this.drawSvg(variant(diagram, "svg"), timeout, signal);
    if (diagram.format === "svg" || !svg.bytes) return svg;
    try {
      return { ...svg, bytes: await paintPng(svg.bytes, diagram.scale) };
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
    const { name } = diagram;
    const attempt = `${name} ${timeout}`;
    const known = signal?.aborted ? { findings: [] } : this.timedOut.get(attempt);
    if (known) return known;

    const waiting = cached(this.waiting, name, () => new Set());
    const giveUp = (): void => {
      waiting.delete(giveUp);
      if (waiting.size === 0) this.pool.abandon(name);
    };
    waiting.add(giveUp);
    signal?.addEventListener("abort", giveUp);
    const rendering = await this.pool.render(diagram, timeout);
    signal?.removeEventListener("abort", giveUp);
    waiting.delete(giveUp);
    if (waiting.size === 0) this.waiting.delete(name);

    if (rendering.findings[0]?.rule === "timeout") this.timedOut.set(attempt, rendering);
    return rendering;
  }
}
