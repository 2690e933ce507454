import type { Diagram } from "../diagram/diagram.ts";
import { GENERATOR_MARK } from "../diagram/name.ts";
import type { Graph } from "../dot/graph.ts";
import { graphOf } from "../dot/parse.ts";
import { checkLayout, HARMLESS } from "../engine/complaint.ts";
import { layOut } from "../engine/graphviz.ts";
import { defuseEdits, standInImages } from "../engine/prepare.ts";
import type { Engine } from "../options/options.ts";
import type { Rendering } from "../ports.ts";
import { findingOf } from "../problem.ts";
import { applyEdits, insertion, type Edit } from "../text/edit.ts";
import { isAscii } from "../text/encoding.ts";
import { keepFirstBackground } from "./background.ts";
import { cleanSvg } from "./clean.ts";
import { applyColorScheme } from "./dark/scheme.ts";
import { describeSvg } from "./describe.ts";
import { StandIns } from "./fit/stand-ins.ts";
import { fitEdits } from "./fit/labels.ts";
import { portEdits, restorePorts } from "./fit/ports.ts";
import { attachLegend } from "./legend.ts";
import { parseSvg, writeSvg, type SvgElement } from "./svg.ts";

/** Makes a PNG or PDF of the finished SVG. Hosts differ in where they get fonts. */
export type Converter = (svg: SvgElement, diagram: Diagram) => Promise<Rendering>;

/** From a diagram to its picture, in this thread. Never rejects. */
export async function draw(diagram: Diagram, convert: Converter): Promise<Rendering> {
  try {
    const graph = graphOf(diagram.dot);
    const svg = await drawGraph(diagram.dot, graph, diagram.engine, diagram);
    const { legend } = diagram;
    if (legend) attachLegend(svg, await drawGraph(legend, graphOf(legend), "dot", diagram, "key-"));
    keepFirstBackground(svg);
    applyColorScheme(svg, diagram.colorScheme);
    describeSvg(svg, graph);
    if (diagram.format !== "svg") return await convert(svg, diagram);
    const text = `<!-- ${GENERATOR_MARK} -->\n${writeSvg(svg)}\n`;
    return { bytes: new TextEncoder().encode(text), findings: [] };
  } catch (error) {
    return { findings: [findingOf(error, "engine")] };
  }
}

async function drawGraph(
  dot: string,
  graph: Graph,
  engine: Engine,
  { images }: Diagram,
  idPrefix?: string,
): Promise<SvgElement> {
  const files = standInImages(images);
  const texts = new StandIns(dot);
  const ascii = isAscii(dot);
  const input = rewrite(dot, graph, [
    defuseEdits,
    ...(images.size > 0 ? [files.edits] : []),
    ...(ascii ? [] : [portEdits]),
    (current) => fitEdits(current, texts),
  ]);
  const layout = await layOut(input, engine, files.sizes);
  checkLayout(layout, graph);
  if (layout.complaint.startsWith(HARMLESS)) {
    // The engine keeps only its last complaint. The cheapest other layout shows what that hid.
    const other = rewrite(input, graphOf(input), [
      ({ root }) => [insertion(root.close, " layout=osage")],
    ]);
    checkLayout({ ...(await layOut(other, "osage", files.sizes)), svg: layout.svg }, graph);
  }
  const svg = parseSvg(layout.svg);
  cleanSvg(svg, files.byStandIn, idPrefix);
  texts.restore(svg);
  if (!ascii) restorePorts(svg);
  return svg;
}

/** Applies steps in turn. Most graphs need none, and are then not parsed again. */
function rewrite(dot: string, graph: Graph, steps: ((graph: Graph) => Edit[])[]): string {
  let current: Graph | undefined = graph;
  for (const step of steps) {
    const edits: Edit[] = step((current ??= graphOf(dot)));
    if (edits.length > 0) [dot, current] = [applyEdits(dot, edits), undefined];
  }
  return dot;
}
