import { accessibleTextOf } from "../diagram/describe.ts";
import { graphOf } from "../dot/parse.ts";
import { checkLayout, HARMLESS } from "../engine/engine-errors.ts";
import { layOut } from "../engine/graphviz.ts";
import { iconPlaceholders } from "../engine/prepare.ts";
import type { Diagram, Engine } from "../model/diagram.ts";
import type { Rendering } from "../model/ports.ts";
import { findingOf } from "../model/problem.ts";
import { applyEdits, insertion } from "../text/edit.ts";
import { isAscii } from "../text/encoding.ts";
import { keepFirstBackground } from "./background.ts";
import { cleanSvg } from "./clean.ts";
import { applyColorScheme } from "./dark/scheme.ts";
import { engineInput } from "./engine-input.ts";
import { LabelPlaceholders } from "./fit/placeholders.ts";
import { restorePorts } from "./fit/ports.ts";
import { attachLegend } from "./legend.ts";
import { addSeal } from "./seal.ts";
import { parseSvg, svgElement, writeSvg, type SvgElement } from "./svg.ts";

/** Makes a PNG or PDF of the finished SVG. Hosts differ in where they get fonts. */
export type Converter = (svg: SvgElement, diagram: Diagram) => Promise<Rendering>;

/** Draws a diagram in this thread. Never rejects. */
export async function draw(diagram: Diagram, convert: Converter): Promise<Rendering> {
  try {
    const { dot, engine, legend, accessibleText } = diagram;
    const { title, description } = accessibleText ?? accessibleTextOf(graphOf(dot));
    const svg = await drawGraph(dot, engine, diagram);
    if (legend) attachLegend(svg, await drawGraph(legend, "dot", diagram, "key-"));
    keepFirstBackground(svg);
    applyColorScheme(svg, diagram.colorScheme);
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

async function drawGraph(
  dot: string,
  engine: Engine,
  { icons }: Diagram,
  idPrefix?: string,
): Promise<SvgElement> {
  const files = iconPlaceholders(icons);
  const texts = new LabelPlaceholders(dot);
  const input = engineInput(dot, files.edits, texts);
  const layout = await layOut(input, engine, files.sizes);
  checkLayout(layout, dot);
  if (layout.error.startsWith(HARMLESS)) {
    // The engine keeps only its last error, and this harmless one may hide another.
    // Laying out again with the cheapest other engine shows it.
    const other = applyEdits(input, [insertion(graphOf(input).root.close, " layout=osage")]);
    checkLayout({ ...(await layOut(other, "osage", files.sizes)), svg: layout.svg }, dot);
  }
  const svg = parseSvg(layout.svg);
  cleanSvg(svg, files.byPlaceholder, idPrefix);
  texts.restore(svg);
  if (!isAscii(dot)) restorePorts(svg);
  return svg;
}
