import { attribute, type Graph } from "../dot/graph.ts";
import { graphOf } from "../dot/parse.ts";
import type { Engine, FenceOptions, Format } from "../options/options.ts";
import type { Settings } from "../options/settings.ts";
import { warning, type Finding } from "../problem.ts";
import { applyEdits, type Edit } from "../text/edit.ts";
import { iconReferences, type Icon } from "./images.ts";
import type { InputReader } from "./inputs.ts";
import { legendDot } from "./legend.ts";
import { lint } from "./lint/lint.ts";
import { pictureName } from "./name.ts";
import { hasKeys, styleEdits, styleOf, type Style } from "./style.ts";
import type { AccessibleText } from "./words.ts";

/** All that decides a picture. It is plain data, so it can be sent to a worker. */
export interface Diagram {
  /** The picture's file name. Equal names mean equal pictures. */
  name: string;
  /** Normalised, with its theme and default attributes written in. */
  dot: string;
  engine: Engine;
  format: Format;
  scale: number;
  /** `auto` only for SVG. */
  colorScheme: Settings["colorScheme"];
  /** DOT for the key beneath the graph. */
  legend: string | undefined;
  /** By the name that the DOT calls them. */
  icons: Map<string, Icon>;
  /** From a caller that has the graph at hand. It spares a worker parsing the DOT again. */
  accessibleText?: AccessibleText | undefined;
}

/** A graph with its style written in. */
export interface Styled {
  style: Style;
  edits: Edit[];
  dot: string;
  graph: Graph;
}

export function applyStyle(source: string, graph: Graph, settings: Settings): Styled {
  const style = styleOf(graph, settings.themes[settings.theme] ?? {}, settings);
  const edits = styleEdits(graph, style);
  const dot = applyEdits(source, edits);
  return { style, edits, dot, graph: edits.length > 0 ? graphOf(dot) : graph };
}

/** `source` is the normalised DOT before styling. Offsets in findings are into the styled one. */
export async function makeDiagram(
  source: string,
  { style, dot, graph }: Styled,
  settings: Settings & Pick<FenceOptions, "legend">,
  inputs: InputReader,
): Promise<{ diagram: Diagram; findings: Finding[] }> {
  const { engine, format, scale } = settings;
  const usualScheme = format === "svg" ? "auto" : "light";
  const colorScheme = settings.colorScheme === "auto" ? usualScheme : settings.colorScheme;
  const findings = lint(graph, engine);
  const legend = settings.legend && hasKeys(style.roles) ? legendDot(graph, style) : undefined;
  if (settings.legend && !legend) {
    findings.push(warning("legend", "no legend, since no class names a role of the theme"));
  }
  const references = [
    ...iconReferences(graph),
    ...(legend ? iconReferences(graphOf(legend)).map((found) => ({ ...found, start: -1 })) : []),
  ];
  const icons = await inputs.images(references, attribute(graph.root, "imagepath")?.text);

  // The defaults are spelled out: they are part of the stored format, whatever Settings says.
  const hashed = {
    ...(engine !== "dot" && { engine }),
    ...(format === "png" && scale !== 2 && { scale }),
    ...(colorScheme !== usualScheme && { colorScheme }),
    ...Object.fromEntries(Object.entries(style).filter(([, set]) => hasKeys(set as object))),
    ...(legend && { legend: true }),
  };
  const files = Array.from(icons.values(), ({ bytes }) => bytes);
  const name = pictureName(source, hashed, files, format);
  return { diagram: { name, dot, engine, format, scale, colorScheme, legend, icons }, findings };
}
