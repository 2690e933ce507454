import type { FenceText } from "../diagram/read.ts";
import type { Problem } from "../model/problem.ts";
import type { Span } from "../text/edit.ts";
import type { Embed } from "./embed.ts";

/** One of our pictures that is shown between a fence and the next or previous one. */
export interface NearbyEmbed {
  embed: Embed;
  below: boolean;
  /** No heading parts it from the fence, unless that heading is all that stands between them. */
  sameSection: boolean;
  /** Only tags, such as those of `<details>`, stand between it and the fence. */
  adjacent: boolean;
  /** It shares its line with other text. */
  inSentence: boolean;
}

/** Where a fence stands, and the embeds that may be its own. */
export interface EmbedPlaces extends Span {
  /** At first this is only the embed right after the fence. `claimEmbeds` also finds a moved one. */
  embed?: Embed | undefined;
  /** Set if `embed` is not the block right after the fence. It says how that embed was recognised. */
  moved?: "by name" | "by place" | undefined;
  nearby: NearbyEmbed[];
}

export interface FoundFences {
  fences: Fence[];
  /** Warnings about what looks like a diagram, but is not one. */
  undrawn: Problem[];
}

/** A diagram's fence in a note's text, with the positions needed to add or remove its embed. */
export interface Fence extends FenceText, EmbedPlaces {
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
