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
  tred(dot: string, verbose: boolean, listsRemoved: boolean): void;
  unflatten(dot: string, levels: number, fans: boolean, chain: number): string;
  readonly tred_out: string;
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

/** Runs a job on an engine that is as it was when it was loaded. */
async function onCleanEngine<Result>(job: (instance: Instance) => Result): Promise<Result> {
  const loading = (loaded ??= load());
  const instance = await loading;
  if (loaded !== loading) return onCleanEngine(job);
  instance.snapshot.restore();
  try {
    return job(instance);
  } catch (thrown) {
    loaded = undefined;
    throw thrown;
  } finally {
    // The snapshot cannot undo grown memory.
    if (!instance.snapshot.fits) loaded = undefined;
  }
}

/** Leaves out each edge that a longer path implies. */
export function tred(dot: string): Promise<string> {
  return onCleanEngine(({ module }) => {
    const native = new module.CGraphviz();
    native.tred(dot, false, false);
    return native.tred_out;
  });
}

/** Staggers leaves, and chains loose nodes, over a number of levels. */
export function unflatten(dot: string, levels: number): Promise<string> {
  return onCleanEngine(({ module }) => new module.CGraphviz().unflatten(dot, levels, true, levels));
}

/** Writes a graph again, with one statement for each edge. */
export function spellOut(dot: string): Promise<string> {
  return onCleanEngine(({ module }) => new module.CGraphviz().unflatten(dot, 0, false, 0));
}

/** Lays out one graph. This blocks the thread until the layout is done. */
export function layOut(dot: string, engine: Engine, images: ImageSize[]): Promise<Layout> {
  return onCleanEngine(({ module }) => layOutOn(module, dot, engine, images));
}

function layOutOn(
  module: Instance["module"],
  dot: string,
  engine: Engine,
  images: ImageSize[],
): Layout {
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
    // The snapshot cannot undo created files, so the next layout reloads.
    if (images.length > 0) loaded = undefined;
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
