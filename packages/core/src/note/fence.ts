import type { FenceText } from "../diagram/read.ts";
import type { Problem } from "../model/problem.ts";
import type { Span } from "../text/edit.ts";
import type { Embed } from "./embed.ts";

/** A fence, where it stands, and its embed. */
export interface PlacedFence extends FenceText, Span {
  /** At first this is the image right after the fence. The rules in pair/claim.ts have the last word. */
  embed?: Embed | undefined;
  /** The embed is not where and how we write one: a plain image that starts the next paragraph. */
  moved?: boolean | undefined;
}

/** A diagram's fence in a note's text, with the positions needed to add or remove its embed. */
export interface Fence extends PlacedFence {
  /** The end of the line that the embed follows. */
  anchor: number;
  /** The indentation and `>` marks that start each line in the fence's container. */
  prefix: string;
  /** True in a tight list item, where a blank line would change how the list looks. */
  tight: boolean;
  /** The blank line to add below a new embed, if the next line would join its paragraph. */
  gap: string | undefined;
  /** Where the text to remove with the embed ends. Set only if it is alone in its paragraph. */
  removableTo?: number | undefined;
}

export interface NoteImages {
  /** Every place where the note names one of our pictures, in order. */
  images: Embed[];
  /** The offsets at which headings end. Each starts a section. */
  headings: number[];
}

/** What pairing needs to know of a note, whether it comes from the text or from a host's tree. */
export interface FoundFences<Subject extends PlacedFence = Fence> extends NoteImages {
  fences: Subject[];
  /** Warnings about what looks like a diagram, but is not one. */
  undrawn: Problem[];
}
