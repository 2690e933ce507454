import { attribute, type Graph } from "../dot/graph.ts";
import { graphOf } from "../dot/parse.ts";
import type { DefaultPaints, Diagram } from "../model/diagram.ts";
import { warning, type Finding } from "../model/problem.ts";
import type { FenceOptions } from "../options/schema.ts";
import type { Settings } from "../options/settings.ts";
import { isClean } from "../options/themes.ts";
import { applyEdits, type Edit } from "../text/edit.ts";
import { defaultPaintsOf } from "./default-paints.ts";
import { altOf, type GraphAlt } from "./describe.ts";
import { iconReferences } from "./icons.ts";
import type { InputReader } from "./inputs.ts";
import { legendDot } from "./legend.ts";
import { tredFindings } from "./lint/edges.ts";
import { lint } from "./lint/lint.ts";
import { texFindings } from "./lint/math.ts";
import { pictureName } from "./name.ts";
import { hasKeys, styleEdits, styleOf, type Style } from "./style.ts";

/** A graph with its style written in. */
interface Styled {
  style: Style;
  defaultPaints: DefaultPaints;
  edits: Edit[];
  dot: string;
  graph: Graph;
}

export function applyStyle(source: string, graph: Graph, settings: Settings): Styled {
  const style = styleOf(graph, settings.themes[settings.theme] ?? {}, settings);
  const edits = styleEdits(graph, style);
  const dot = applyEdits(source, edits);
  const defaultPaints = defaultPaintsOf(source, graph, style);
  return { style, defaultPaints, edits, dot, graph: edits.length > 0 ? graphOf(dot) : graph };
}

/** `source` is the normalised DOT before styling. Offsets in findings are into the styled DOT. */
export async function makeDiagram(
  source: string,
  { style, defaultPaints, dot, graph }: Styled,
  settings: Settings & Pick<FenceOptions, "legend">,
  inputs: InputReader,
): Promise<{ diagram: Diagram; graphAlt: GraphAlt; warnings: Finding[] }> {
  const { engine, format, scale, math, wrapLabels, tred, unflatten } = settings;
  const defaultScheme = format === "svg" ? "auto" : "light";
  const colorScheme = settings.colorScheme === "auto" ? defaultScheme : settings.colorScheme;
  const appLinks = settings.vault !== undefined;
  const findings = [
    ...lint(graph, engine, appLinks),
    ...(/[$\\]/.test(dot) ? texFindings(graph, math) : []),
  ];
  const legend = settings.legend && hasKeys(style.roles) ? legendDot(graph, style) : undefined;
  if (settings.legend && !legend) {
    findings.push(warning("legend", "no legend, since no class names a role of the theme"));
  }
  if (tred) findings.push(...tredFindings(graph));
  const references = [
    ...iconReferences(graph),
    ...(legend ? iconReferences(graphOf(legend)).map((found) => ({ ...found, start: -1 })) : []),
  ];
  const icons = await inputs.icons(references, attribute(graph.root, "imagepath")?.text);

  // These defaults are part of the stored format, so they must not follow `DEFAULT_SETTINGS`.
  const hashed = {
    ...(engine !== "dot" && { engine }),
    ...(format === "png" && scale !== 2 && { scale }),
    ...(colorScheme !== defaultScheme && { colorScheme }),
    ...Object.fromEntries(Object.entries(style).filter(([, set]) => hasKeys(set as object))),
    ...(legend && { legend: true }),
    ...(math && { math }),
    ...(wrapLabels > 0 && { wrapLabels }),
    ...(tred && { tred }),
    ...(unflatten && { unflatten }),
  };
  const files = Array.from(icons.values(), ({ bytes }) => bytes);
  const name = pictureName(source, hashed, files, format);
  // With `dpi`, the engine has already turned points into pixels.
  const dpi = attribute(graph.root, "dpi") ?? attribute(graph.root, "resolution");
  const density = parseFloat(dpi?.text ?? "") > 0 ? scale * (72 / 96) : scale;
  const look = { format, scale: density, colorScheme, defaultPaints, appLinks } as const;
  const graphAlt = altOf(graph, math);
  const labels = { title: graphAlt.text, math, wrapLabels, cleanTheme: isClean(style) };
  return {
    diagram: { name, source, dot, engine, tred, unflatten, legend, icons, ...look, ...labels },
    graphAlt,
    warnings: findings,
  };
}
