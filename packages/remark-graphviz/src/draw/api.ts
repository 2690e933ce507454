// The public types of `draw`. Whatever is here is kept for ever.

import type { Config, PICTURE_OPTIONS } from "@dotpair/core/options";

type PictureOption = (typeof PICTURE_OPTIONS)[number];

export interface Options extends Pick<Config, PictureOption> {
  /** Whether a legend of the theme's roles is added below the graph. Default: `false`. */
  legend?: boolean | undefined;
  /**
   * Reads `dotpair.config.json` and the files that the DOT names, such as icons. It gives nothing
   * for a missing file. Paths are relative, and never lead upwards. Default: no file is read.
   */
  read?: ((path: string) => Uint8Array | undefined | Promise<Uint8Array | undefined>) | undefined;
  /** Stops the layout. `draw` then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
}

export interface Problem {
  severity: "error" | "warning";
  /** The stable name of its kind, such as `"syntax"` or `"timeout"`. */
  rule: string;
  message: string;
  /** Lines and columns count from 1. */
  line: number;
  column: number;
  /** Present if the problem is in a file that the DOT includes. */
  path?: string;
}

export interface Picture {
  /** The file name that this picture has in a note. Equal names mean equal pictures. */
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
  /** The same as text, if the format is SVG. */
  svg: string | undefined;
  /** The size at which to show it, in CSS pixels. */
  width: number;
  height: number;
  alt: string;
  /** Warnings, such as an unknown colour. */
  problems: Problem[];
}

/** What `draw` rejects with if the DOT cannot be drawn. The place is that of the first error. */
export interface DotError extends Error, Pick<Problem, "rule" | "line" | "column"> {
  name: "DotError";
  problems: Problem[];
}
