import { Graphviz } from "@hpcc-js/wasm-graphviz";
import type { Engine, Icon } from "../model/diagram.ts";

// Graphviz keeps state after a layout, so later layouts may differ or crash. Reloading it takes as
// long as tens of layouts, so we restore its memory instead. That needs a private field of the
// package. For this reason its version is pinned, and only this file uses the field.
interface Module {
  HEAPU8: Uint8Array;
  _malloc(bytes: number): number;
  CGraphviz: (new () => NativeGraphviz) & { lastError(): string };
}

interface NativeGraphviz {
  createFile(path: string, content: string): void;
  layout(dot: string, format: string, engine: string): string;
  tred(dot: string, verbose: boolean, listsRemoved: boolean): void;
  unflatten(dot: string, levels: number, fans: boolean, chain: number): string;
  readonly tred_out: string;
  readonly layout_result: string;
  delete(): void;
}

export interface Layout {
  svg: string;
  /** The last error. The engine may still return a picture, with parts missing. */
  error: string;
}

/** Loading the engine writes only to memory below this address. */
const LOADED_BYTES = 384 * 1024;
const PROBE_BYTES = 128 * 1024;

/** Saves the memory of a freshly loaded engine, so that it can be restored before each layout. */
export class Snapshot {
  private readonly size: number;
  private readonly initial: Uint8Array;
  /** The indexes of the words that store the end of the used heap. Memory past it is all zero. */
  private readonly heapEndIndexes: number[] = [];

  constructor(readonly module: Module) {
    this.size = module.HEAPU8.length;
    this.initial = module.HEAPU8.slice(0, LOADED_BYTES);
    // An allocation moves the end of the heap past itself, which shows the words that store it.
    const start = module._malloc(PROBE_BYTES);
    if (start > LOADED_BYTES) throw new Error("the engine's memory has another layout");
    const before = new Uint32Array(this.initial.buffer);
    const after = new Uint32Array(module.HEAPU8.buffer, 0, before.length);
    for (let index = 0; index < after.length; index++) {
      const word = after[index] ?? 0;
      if (word !== before[index] && word >= start + PROBE_BYTES && word <= this.size)
        this.heapEndIndexes.push(index);
    }
  }

  /** False once the memory has grown, which cannot be undone. */
  get fits(): boolean {
    return this.module.HEAPU8.length === this.size;
  }

  restore(): void {
    const { HEAPU8 } = this.module;
    const words = new Uint32Array(HEAPU8.buffer);
    const heapEnds = this.heapEndIndexes.map((index) => words[index] ?? this.size);
    const end = heapEnds.length > 0 ? Math.max(...heapEnds) : this.size;
    HEAPU8.fill(0, this.initial.length, end);
    HEAPU8.set(this.initial);
  }
}

let loaded: Promise<Snapshot> | undefined;

async function load(): Promise<Snapshot> {
  Graphviz.unload();
  return new Snapshot(((await Graphviz.load()) as unknown as { _module: Module })._module);
}

export async function loadEngine(): Promise<void> {
  await (loaded ??= load());
}

/** Runs a job on an engine that is as it was when it was loaded. */
async function onCleanEngine<Result>(
  job: (native: NativeGraphviz, module: Module) => Result,
): Promise<Result> {
  const loading = (loaded ??= load());
  const snapshot = await loading;
  if (loaded !== loading) return onCleanEngine(job);
  snapshot.restore();
  try {
    return job(new snapshot.module.CGraphviz(), snapshot.module);
  } catch (thrown) {
    loaded = undefined;
    throw thrown;
  } finally {
    if (!snapshot.fits) loaded = undefined;
  }
}

/** Leaves out each edge that a longer path implies. */
export function tred(dot: string): Promise<string> {
  return onCleanEngine((native) => {
    native.tred(dot, false, false);
    return native.tred_out;
  });
}

/**
 * Staggers leaves, and chains loose nodes, over a number of levels. With none, it only writes the
 * graph again, with one statement for each edge.
 */
export function unflatten(dot: string, levels: number): Promise<string> {
  return onCleanEngine((native) => native.unflatten(dot, levels, levels > 0, levels));
}

/** Lays out one graph, and blocks the thread meanwhile. Of each icon, the engine gets only the size. */
export function layOut(dot: string, engine: Engine, icons: Map<string, Icon>): Promise<Layout> {
  return onCleanEngine((native, { CGraphviz }) => {
    // `start=random` takes its seed from the clock, so we stop the clock to get repeatable layouts.
    const { now } = Date;
    Date.now = () => 0;
    try {
      for (const [path, { width, height }] of icons) {
        const file = `<?xml version="1.0"?>\n<svg width="${width}pt" height="${height}pt"></svg>`;
        native.createFile(path, file);
        // The snapshot cannot undo created files, so the next layout reloads.
        loaded = undefined;
      }
      const layout = { svg: native.layout(dot, "svg", engine), error: CGraphviz.lastError() };
      native.delete();
      return layout;
    } catch (thrown) {
      loaded = undefined;
      return recoverLayout(native, CGraphviz, thrown);
    } finally {
      Date.now = now;
    }
  });
}

/**
 * Graphviz may crash while it frees a label that starts with an empty line. The SVG is complete by
 * then, so we can still use it.
 */
function recoverLayout(native: NativeGraphviz, type: Module["CGraphviz"], thrown: unknown): Layout {
  const crash = thrown instanceof Error ? thrown.message : "it stopped";
  try {
    const [svg, error] = [native.layout_result, type.lastError()];
    return svg.endsWith("</svg>\n") ? { svg, error } : { svg: "", error: error || crash };
  } catch {
    return { svg: "", error: crash };
  }
}
