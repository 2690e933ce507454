// What an editor needs to help with writing DOT.

export { completionsAt, type Completions } from "./editing/complete.ts";
export { fenceParts, type FenceParts } from "./editing/fence-parts.ts";
export { highlights } from "./editing/highlight.ts";
export { blockInsertion } from "./editing/insert.ts";
export { mayHoldReferences, Renames } from "./editing/renames.ts";
