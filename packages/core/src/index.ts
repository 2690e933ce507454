// The flow, and what a host needs to run it. This entry has no Node or browser API in it.

export type { Diagram, Format } from "./model/diagram.ts";
export { checkSize, LIMITS } from "./model/limits.ts";
export type { Ports, Renderer, Rendering, Store } from "./model/ports.ts";
export {
  ConfigError,
  describeProblem,
  failure,
  fileProblem,
  findingOf,
  isError,
  messageOf,
  Refusal,
  thrownProblem,
  warning,
  type Finding,
  type Notice,
  type Problem,
} from "./model/problem.ts";
export { edgeCount } from "./dot/graph.ts";
export { graphOf } from "./dot/parse.ts";
export type { ShownLabel } from "./diagram/describe.ts";
export type { FenceText } from "./diagram/read.ts";
export type { Note } from "./note/note.ts";
export { findFences, type Fence } from "./embed/fences.ts";
export { drawDot, fenceOfDot } from "./pair/draw-dot.ts";
export { pairFences, type EmbedOptions, type EmbedResult } from "./pair/embeds.ts";
export {
  pairNote,
  unpairNote,
  type PairedFence,
  type Pairing,
  type Unpairing,
} from "./pair/pair.ts";
export { ensurePictures, readOnly, type FenceResult, type Picture } from "./pair/pictures.ts";
export { afterEdits, rewrite, type NoteSnapshot } from "./pair/rewrite.ts";
