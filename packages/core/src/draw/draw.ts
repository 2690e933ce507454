import { describe } from "../diagram/describe.ts";
import type { Graph } from "../dot/graph.ts";
import { graphOf } from "../dot/parse.ts";
import { checkLayout, HARMLESS_ERROR } from "../engine/errors.ts";
import { layOut } from "../engine/graphviz.ts";
import { decodePorts, iconFiles, prepare, reshape } from "../engine/prepare.ts";
import type { Diagram } from "../model/diagram.ts";
import type { Rendering } from "../model/ports.ts";
import { findingOf } from "../model/problem.ts";
import { backgroundOf, keepFirstBackground } from "../picture/background.ts";
import { sanitiseSvg } from "../picture/sanitise.ts";
import { addSeal } from "../picture/seal.ts";
import {
  numbersIn,
  parseSvg,
  sizeOf,
  svgElement,
  writeSvg,
  type SvgElement,
} from "../picture/svg.ts";
import { applyEdits, insertion } from "../text/edit.ts";
import { isAscii } from "../text/encoding.ts";
import { finishCleanTheme } from "./clean-theme.ts";
import { applyColorScheme } from "./dark/apply.ts";
import { fitEdits } from "./labels/fit.ts";
import { LabelPlaceholders } from "./labels/placeholders.ts";
import { Formulas } from "./math/formulas.ts";

/** Makes a PNG or PDF of the finished SVG. Hosts differ in where they get fonts. */
export type Converter = (svg: SvgElement, diagram: Diagram) => Promise<Rendering>;

/** Draws a diagram in this thread. Never rejects. */
export async function draw(diagram: Diagram, convert: Converter): Promise<Rendering> {
  try {
    const { dot, title, legend, math, tred } = diagram;
    const written = graphOf(dot);
    const shown = await reshape(written, diagram);
    const formulas = math ? await Formulas.of(written) : undefined;
    const svg = await drawGraph(shown, written, diagram, formulas);
    if (legend) {
      const key = graphOf(legend);
      const plain = { ...diagram, engine: "dot", wrapLabels: 0, cleanTheme: false } as const;
      attachLegend(svg, await drawGraph(key, key, plain, undefined, "key-"));
    }
    keepFirstBackground(svg);
    applyColorScheme(svg, diagram);

    let description = describe(tred ? shown : written, math);
    const unnamed = formulas?.shown().filter((tex) => !description.includes(tex)) ?? [];
    if (unnamed.length > 0) description += ` Formulas: ${unnamed.join("; ")}.`;
    svg.children.unshift(svgElement("title", {}, [title]), svgElement("desc", {}, [description]));
    const { bytes, findings } =
      diagram.format === "svg"
        ? { bytes: new TextEncoder().encode(`${writeSvg(svg)}\n`), findings: [] }
        : await convert(svg, diagram);
    return { bytes: bytes && addSeal(bytes, diagram, title), findings };
  } catch (error) {
    return { findings: [findingOf(error, "engine")] };
  }
}

/** Problems are placed in `written`, which is the graph before it was reshaped. */
async function drawGraph(
  graph: Graph,
  written: Graph,
  diagram: Diagram,
  formulas?: Formulas,
  idPrefix?: string,
): Promise<SvgElement> {
  const { engine, wrapLabels, cleanTheme, defaultPaints } = diagram;
  const icons = iconFiles(diagram.icons);
  const placeholders = new LabelPlaceholders(graph.dot, formulas);
  const prepared = prepare(graph, diagram);
  const fitting = fitEdits(prepared, { placeholders, formulas, wrapLabels, cleanTheme });
  const layout = await layOut(applyEdits(prepared.dot, fitting), engine, icons);
  checkLayout(layout, written);
  if (layout.error.startsWith(HARMLESS_ERROR)) {
    // The engine keeps only its last error, and this harmless one may hide another.
    // Laying out again with the cheapest other engine shows it.
    const other = applyEdits(prepared.dot, [
      ...fitting,
      insertion(prepared.root.close, " layout=osage"),
    ]);
    checkLayout({ ...(await layOut(other, "osage", icons)), svg: layout.svg }, written);
  }
  const svg = parseSvg(isAscii(graph.dot) ? layout.svg : decodePorts(layout.svg));
  sanitiseSvg(svg, { ...diagram, icons }, idPrefix);
  const edgeLabels = placeholders.restore(svg);
  if (cleanTheme) finishCleanTheme(svg, edgeLabels, defaultPaints.colors);
  return svg;
}

/** Puts a legend's picture beneath a diagram's, on the same background. */
function attachLegend(svg: SvgElement, legend: SvgElement): void {
  const [, , innerWidth = 1, innerHeight = 1] = numbersIn(svg.attributes.viewBox);
  const unit = sizeOf(svg).width / innerWidth;
  const legendSize = sizeOf(legend);
  const [width, height] = [Math.max(innerWidth, legendSize.width), innerHeight + legendSize.height];
  const { fill = "none", "fill-opacity": opacity } = backgroundOf(svg)?.attributes ?? {};
  const points = `0,0 ${width},0 ${width},${height} 0,${height}`;
  const page = svgElement("polygon", { fill, "fill-opacity": opacity, stroke: "none", points });
  const legendShift = `translate(${(width - legendSize.width) / 2} ${innerHeight})`;
  const margin = (width - innerWidth) / 2;

  svg.children = [
    svgElement("g", { class: "page" }, [page]),
    svgElement("g", { transform: `translate(${margin} 0)` }, svg.children),
    svgElement("g", { class: "legend", transform: legendShift }, legend.children),
  ];
  Object.assign(svg.attributes, {
    width: `${Math.round(width * unit)}pt`,
    height: `${Math.round(height * unit)}pt`,
    viewBox: `0 0 ${width} ${height}`,
  });
}
