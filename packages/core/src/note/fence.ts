import type { FenceText } from "../diagram/read.ts";
import type { Span } from "../text/edit.ts";
import type { Embed } from "./embed.ts";

/** A diagram's fence in a note's text, with the positions needed to add or remove its embed. */
export interface Fence extends FenceText, Span {
  /** The end of the line that the embed follows. */
  anchor: number;
  /** The indentation and `>` marks that start each line in the fence's container. */
  prefix: string;
  /** True in a tight list item, where a blank line would change how the list looks. */
  tight: boolean;
  /** The blank line to add below a new embed, if the next line would join its paragraph. */
  gap: string | undefined;
  embed?: Embed | undefined;
  /** Where the text to remove with the embed ends. Set only if it is alone in its paragraph. */
  removableTo?: number | undefined;
}
