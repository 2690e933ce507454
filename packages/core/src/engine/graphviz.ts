import { Graphviz } from "@hpcc-js/wasm-graphviz";
import type { Engine } from "../model/diagram.ts";
import { Snapshot, type Heap } from "./memory.ts";

// Graphviz keeps state after a layout, so later layouts may differ or crash. Reloading it takes as
// long as tens of layouts, so we restore its memory instead. That needs a private field of the
// package. For this reason its version is pinned, and only this file and memory.ts use the field.
interface Internals {
  _module: Heap & { CGraphviz: (new () => NativeLayout) & { lastError(): string } };
}

interface NativeLayout {
  createFile(path: string, content: string): void;
  layout(dot: string, format: string, engine: string): string;
  readonly layout_result: string;
  delete(): void;
}

interface Instance {
  module: Internals["_module"];
  snapshot: Snapshot;
}

export interface Layout {
  svg: string;
  /** The last error. The engine may still return a picture, with parts missing. */
  error: string;
}

export interface ImageSize {
  path: string;
  width: string;
  height: string;
}

let loaded: Promise<Instance> | undefined;

async function load(): Promise<Instance> {
  Graphviz.unload();
  const module = ((await Graphviz.load()) as unknown as Internals)._module;
  return { module, snapshot: new Snapshot(module) };
}

export async function loadEngine(): Promise<void> {
  await (loaded ??= load());
}

/** Lays out one graph on a clean engine. This blocks the thread until the layout is done. */
export async function layOut(dot: string, engine: Engine, images: ImageSize[]): Promise<Layout> {
  const loading = (loaded ??= load());
  const { module, snapshot } = await loading;
  if (loaded !== loading) return layOut(dot, engine, images);

  snapshot.restore();
  // `start=random` takes its seed from the clock, so we stop the clock to get repeatable layouts.
  const { now } = Date;
  Date.now = () => 0;
  const native = new module.CGraphviz();
  try {
    for (const { path, width, height } of images) {
      const file = `<?xml version="1.0"?>\n<svg width="${width}" height="${height}"></svg>`;
      native.createFile(path, file);
    }
    const svg = native.layout(dot, "svg", engine);
    const error = module.CGraphviz.lastError();
    native.delete();
    // The snapshot cannot undo created files or grown memory, so the next layout reloads.
    if (images.length > 0 || !snapshot.fits) loaded = undefined;
    return { svg, error };
  } catch (thrown) {
    loaded = undefined;
    return recoverLayout(native, module, thrown);
  } finally {
    Date.now = now;
  }
}

/**
 * Graphviz may crash while it frees a label that starts with an empty line. The SVG is complete by
 * then, so we can still use it.
 */
function recoverLayout(native: NativeLayout, module: Instance["module"], thrown: unknown): Layout {
  const crash = thrown instanceof Error ? thrown.message : "it stopped";
  try {
    const [svg, error] = [native.layout_result, module.CGraphviz.lastError()];
    return svg.endsWith("</svg>\n") ? { svg, error } : { svg: "", error: error || crash };
  } catch {
    return { svg: "", error: crash };
  }
}
