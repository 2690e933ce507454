import { Graphviz } from "@hpcc-js/wasm-graphviz";
import type { Engine } from "../model/diagram.ts";
import { Snapshot, type Heap } from "./memory.ts";

// A used Graphviz keeps state: later layouts differ or crash. Loading it again costs tens of
// layouts, so we put its memory back instead. That needs a private field of the package,
// which is why its version is pinned and only this file and memory.ts touch it.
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
  /** The last error. The engine may give a picture all the same, with parts left out. */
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

/** Lays out one graph on a clean engine. It blocks the thread, for as long as it takes. */
export async function layOut(dot: string, engine: Engine, images: ImageSize[]): Promise<Layout> {
  const claimed = (loaded ??= load());
  const { module, snapshot } = await claimed;
  if (loaded !== claimed) return layOut(dot, engine, images);

  snapshot.restore();
  // start=random seeds from the clock.
  const { now } = Date;
  Date.now = () => 0;
  const native = new module.CGraphviz();
  try {
    for (const { path, width, height } of images) {
      native.createFile(
        path,
        `<?xml version="1.0"?>\n<svg width="${width}" height="${height}"></svg>`,
      );
    }
    const svg = native.layout(dot, "svg", engine);
    const error = module.CGraphviz.lastError();
    native.delete();
    // Files and added memory are outside what we restore.
    if (images.length > 0 || !snapshot.fits) loaded = undefined;
    return { svg, error };
  } catch (thrown) {
    loaded = undefined;
    return salvage(native, module, thrown);
  } finally {
    Date.now = now;
  }
}

/** Graphviz may crash while it frees a label that starts with an empty line. It has drawn by then. */
function salvage(native: NativeLayout, module: Instance["module"], thrown: unknown): Layout {
  const crash = thrown instanceof Error ? thrown.message : "it stopped";
  try {
    const [svg, error] = [native.layout_result, module.CGraphviz.lastError()];
    return svg.endsWith("</svg>\n") ? { svg, error } : { svg: "", error: error || crash };
  } catch {
    return { svg: "", error: crash };
  }
}
