export const LAYOUT_ENGINES = [
  "dot",
  "neato",
  "fdp",
  "sfdp",
  "circo",
  "twopi",
  "osage",
  "patchwork",
] as const;

/** `nop` and `nop2` do no layout. They draw at the positions that the graph gives. */
export const ENGINES = [...LAYOUT_ENGINES, "nop", "nop2"] as const;

export const FORMATS = ["svg", "png", "pdf"] as const;

export type Engine = (typeof ENGINES)[number];
export type Format = (typeof FORMATS)[number];

/** An image file that a diagram shows. */
export interface Icon {
  bytes: Uint8Array;
  mime: string;
  /** In pixels. */
  width: number;
  height: number;
}

/** The colours that the author did not choose, and that may therefore change. */
export interface DefaultPaints {
  /** The colours that come from a built-in theme. */
  colors: string[];
  /** The names of the point-shaped nodes that have no colour of their own. */
  points: string[];
}

/** Everything that decides a picture. It is plain data, so it can be sent to a worker. */
export interface Diagram {
  /** The picture's file name. Equal names mean equal pictures, apart from their links. */
  readonly name: string;
  /** The normalised DOT as its author wrote it. */
  readonly source: string;
  /** The normalised DOT, with its theme and default attributes written in. */
  readonly dot: string;
  /** The alt text that the graph itself gives. */
  readonly title: string;
  readonly engine: Engine;
  readonly format: Format;
  readonly scale: number;
  /** Only an SVG can be `auto`. */
  readonly colorScheme: "auto" | "light" | "dark";
  readonly defaultPaints: DefaultPaints;
  /** Whether the rules of the theme `clean` apply, beside its attributes. */
  readonly cleanTheme: boolean;
  readonly math: boolean;
  /** It is 0 if labels are not wrapped. */
  readonly wrapLabels: number;
  readonly tred: boolean;
  readonly unflatten: boolean;
  /** Whether links may open other apps, as they may in a vault. */
  readonly appLinks: boolean;
  /** The DOT of the legend below the graph. */
  readonly legend: string | undefined;
  /** The key is the file name as the DOT writes it. */
  readonly icons: Map<string, Icon>;
  /** The way from the picture's folder to its note's, if all notes that share it have the same. */
  readonly linkBase?: string | undefined;
}
