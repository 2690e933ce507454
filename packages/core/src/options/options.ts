import type { Engine, Format } from "../model/diagram.ts";

/** The names of the words that a site shows around its pictures. */
export const WORDS = [
  "source",
  "fullSize",
  "diagram",
  "steps",
  "play",
  "pause",
  "previous",
  "next",
  "repeat",
  "zoom",
  "zoomIn",
  "zoomOut",
  "resetZoom",
  "fullScreen",
  "leaveFullScreen",
  "find",
  "keys",
] as const;

/** Graphviz attributes by name, such as `{ shape: "box" }`. */
export type Attributes = Record<string, string | number | boolean>;

/** Default attributes. Those in the DOT text win over them. */
export interface Defaults {
  /** Default graph attributes. */
  graph?: Attributes | undefined;
  /** Default node attributes. */
  node?: Attributes | undefined;
  /** Default edge attributes. */
  edge?: Attributes | undefined;
}

export interface Theme extends Defaults {
  /** Attributes for the nodes, edges and clusters whose `class` names the role. */
  roles?: Record<string, Attributes> | undefined;
}

/** The options that a fence can set for itself, too. */
interface DiagramOptions {
  /** Layout engine. A `layout` attribute in the DOT text wins. Default: `"dot"`. */
  engine?: Engine | undefined;
  /** File format of the picture. Default: `"svg"`. */
  format?: Format | undefined;
  /** Pixel density of a PNG. Default: `2`. */
  scale?: number | undefined;
  /** With `"auto"`, one SVG follows the viewer; PNG and PDF are then light. Default: `"auto"`. */
  colorScheme?: "auto" | "light" | "dark" | undefined;
  /** Name of a built-in theme or of one in `themes`. Default: `"none"`. */
  theme?: string | undefined;
  /** Whether `$…$` in a label is typeset as TeX. Default: `false`. */
  math?: boolean | undefined;
  /** Labels break at about this many characters. Default: `0`, for never. */
  wrapLabels?: number | undefined;
  /** Whether edges that a longer path implies are left out. Default: `false`. */
  tred?: boolean | undefined;
  /** Whether leaves are staggered, to make a wide graph narrower. Default: `false`. */
  unflatten?: boolean | undefined;
  /** On a site: how the DOT source appears beside its picture. Default: `"show"`. */
  source?: "show" | "collapse" | "hide" | undefined;
  /** On a site: when the SVG goes into the page itself. Default: `"auto"`, if it is interactive. */
  inline?: "auto" | "always" | "never" | undefined;
  /** On a site: whether readers can pan and zoom. With `"auto"`, if the picture is shrunk. Default: `false`. */
  zoom?: boolean | "auto" | undefined;
}

/** What `dotpair.config.json` holds. Flags and plugin options win over that file. */
export interface Config extends DiagramOptions, Defaults {
  /** Your own themes, by name. */
  themes?: Record<string, Theme> | undefined;
  /**
   * Folder for pictures: `./x` is beside the note, `x` is from the root.
   * Default: `"./attachments"`, or a vault's own setting.
   */
  attachments?: string | undefined;
  /** Syntax of new embeds. Default: `"markdown"`, or a vault's own setting. */
  links?: "markdown" | "wiki" | undefined;
  /** On a site: whether a broken fence fails the build. Default: `"fail"`. */
  onError?: "fail" | "warn" | undefined;
  /** On a site: whether inline code such as `dot: graph { a }` is drawn. Default: `false`. */
  inlineCode?: boolean | undefined;
  /** On a site: the language of the words around a picture, such as `"fr"`. Default: the page's. */
  locale?: string | undefined;
  /** On a site: your own words by language, such as `{ en: { source: "Code" } }`. */
  translations?:
    Record<string, Partial<Record<(typeof WORDS)[number], string | undefined>>> | undefined;
  /** Fence languages that are diagrams. Default: `dot`, `graphviz`, `gv` and the engines' names. */
  languages?: string[] | undefined;
  /** Globs, from the root, of notes to leave alone. */
  ignore?: string[] | undefined;
  /** Seconds that one diagram may take. Default: `30`. */
  timeout?: number | undefined;
  /** Threads to draw with. Default: the number of cores. */
  jobs?: number | undefined;
}

/** The options that bear on a picture that has no note. */
export const PICTURE_OPTIONS = [
  "engine",
  "format",
  "scale",
  "colorScheme",
  "theme",
  "themes",
  "math",
  "wrapLabels",
  "tred",
  "unflatten",
  "graph",
  "node",
  "edge",
  "timeout",
] as const satisfies (keyof Config)[];
