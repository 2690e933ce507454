import type { Graph } from "../dot/graph.ts";
import { graphOf } from "../dot/parse.ts";
import type { Diagram } from "../model/diagram.ts";
import { warning, type Finding } from "../model/problem.ts";
import type { FenceOptions } from "../options/schema.ts";
import type { Settings } from "../options/settings.ts";
import { isClean } from "../options/themes.ts";
import { altOf, type GraphAlt } from "./describe.ts";
import { iconReferences, type InputReader } from "./inputs.ts";
import { lint, tredFindings } from "./lint/lint.ts";
import { pictureName } from "./name.ts";
import { legendDot } from "./style/legend.ts";
import { defaultPaintsOf, hasKeys, type Style } from "./style/style.ts";

/** `graph` is the `written` one with the style edited in. Offsets in warnings are into its DOT. */
export async function makeDiagram(
  written: Graph,
  graph: Graph,
  style: Style,
  settings: Settings & Pick<FenceOptions, "legend">,
  inputs: InputReader,
): Promise<{ diagram: Diagram; graphAlt: GraphAlt; warnings: Finding[] }> {
  const { engine, format, scale, math, wrapLabels, tred, unflatten } = settings;
  const defaultScheme = format === "svg" ? "auto" : "light";
  const colorScheme = settings.colorScheme === "auto" ? defaultScheme : settings.colorScheme;
  const appLinks = settings.vault !== undefined;
  const warnings = lint(graph, settings, appLinks);
  const legend = settings.legend && hasKeys(style.roles) ? legendDot(graph, style) : undefined;
  if (settings.legend && !legend) {
    warnings.push(warning("legend", "no legend, since no class names a role of the theme"));
  }
  if (tred) warnings.push(...tredFindings(graph));
  const references = [
    ...iconReferences(graph),
    ...(legend ? iconReferences(graphOf(legend)).map((found) => ({ ...found, start: -1 })) : []),
  ];
  const icons = await inputs.icons(references, graph.root.get("imagepath")?.text);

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
  const name = pictureName(written.dot, hashed, files, format);
  // With `dpi`, the engine has already turned points into pixels.
  const dpi = graph.root.get("dpi") ?? graph.root.get("resolution");
  const density = parseFloat(dpi?.text ?? "") > 0 ? scale * (72 / 96) : scale;
  const defaultPaints = defaultPaintsOf(written, style);
  const graphAlt = altOf(graph, math);
  const texts = { source: written.dot, dot: graph.dot, title: graphAlt.text, legend };
  const layout = { engine, tred, unflatten, math, wrapLabels, cleanTheme: isClean(style) };
  const look = { format, scale: density, colorScheme, defaultPaints, icons, appLinks } as const;
  return { diagram: { name, ...texts, ...layout, ...look }, graphAlt, warnings };
}
