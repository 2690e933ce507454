/** The private fields of the engine's module that give access to its memory. */
export interface Heap {
  HEAPU8: Uint8Array;
  _malloc(bytes: number): number;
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

  constructor(private readonly heap: Heap) {
    this.size = heap.HEAPU8.length;
    this.initial = heap.HEAPU8.slice(0, LOADED_BYTES);
    // An allocation moves the end of the heap past itself, which shows the words that store it.
    const start = heap._malloc(PROBE_BYTES);
    if (start > LOADED_BYTES) throw new Error("the engine's memory has another layout");
    const before = new Uint32Array(this.initial.buffer);
    const after = new Uint32Array(heap.HEAPU8.buffer, 0, before.length);
    for (let index = 0; index < after.length; index++) {
      const word = after[index] ?? 0;
      if (word !== before[index] && word >= start + PROBE_BYTES && word <= this.size)
        this.heapEndIndexes.push(index);
    }
  }

  /** False once the memory has grown, which cannot be undone. */
  get fits(): boolean {
    return this.heap.HEAPU8.length === this.size;
  }

  restore(): void {
    const { HEAPU8 } = this.heap;
    const words = new Uint32Array(HEAPU8.buffer);
    const heapEnds = this.heapEndIndexes.map((index) => words[index] ?? this.size);
    const end = heapEnds.length > 0 ? Math.max(...heapEnds) : this.size;
    HEAPU8.fill(0, this.initial.length, end);
    HEAPU8.set(this.initial);
  }
}
