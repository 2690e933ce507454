import type { FenceText } from "../diagram/read.ts";
import type { Span } from "../text/edit.ts";
import type { Embed } from "./embed.ts";

/** A diagram's fence in a note's text, with what is needed to splice an embed in or out. */
export interface Fence extends FenceText, Span {
  /** The end of the line that the embed follows. */
  anchor: number;
  /** What starts a line in the fence's container: indentation and `>`. */
  prefix: string;
  /** In a tight list item, where a blank line would change how the list looks. */
  tight: boolean;
  /** The blank line that a new embed needs below it, if the next line would run into it. */
  gap: string | undefined;
  embed?: Embed | undefined;
  /** With an embed: the end of what goes with it, if nothing else is in its paragraph. */
  removableTo?: number | undefined;
}
