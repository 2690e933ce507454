/** The private part of the engine's module that its memory is reached through. */
export interface Heap {
  HEAPU8: Uint8Array;
  _malloc(bytes: number): number;
}

/** Loading writes less than this. */
const LOADED_BYTES = 384 * 1024;
const PROBE_BYTES = 128 * 1024;

/** Remembers a just-loaded engine's memory, and puts it back. */
export class Snapshot {
  private readonly size: number;
  private readonly pristine: Uint8Array;
  /** The words that say how far the allocator has gone. Beyond that, all is still zero. */
  private readonly frontier: number[] = [];

  constructor(private readonly heap: Heap) {
    this.size = heap.HEAPU8.length;
    this.pristine = heap.HEAPU8.slice(0, LOADED_BYTES);
    // An allocation moves the frontier to just past its end, and so shows where that is kept.
    const start = heap._malloc(PROBE_BYTES);
    if (start > LOADED_BYTES) throw new Error("the engine's memory has another layout");
    const before = new Uint32Array(this.pristine.buffer);
    const after = new Uint32Array(heap.HEAPU8.buffer, 0, before.length);
    for (let index = 0; index < after.length; index++) {
      const word = after[index] ?? 0;
      if (word !== before[index] && word >= start + PROBE_BYTES && word <= this.size)
        this.frontier.push(index);
    }
  }

  /** False once the memory has grown, which cannot be undone. */
  get fits(): boolean {
    return this.heap.HEAPU8.length === this.size;
  }

  restore(): void {
    const { HEAPU8 } = this.heap;
    const words = new Uint32Array(HEAPU8.buffer);
    const reached = this.frontier.map((index) => words[index] ?? this.size);
    HEAPU8.fill(0, this.pristine.length, reached.length > 0 ? Math.max(...reached) : this.size);
    HEAPU8.set(this.pristine);
  }
}
