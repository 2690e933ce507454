import { describe } from "../diagram/describe.ts";
import { graphOf } from "../dot/parse.ts";
import { checkLayout, HARMLESS_ERROR } from "../engine/engine-errors.ts";
import { layOut } from "../engine/graphviz.ts";
import { iconPlaceholders } from "../engine/prepare.ts";
import { reshape } from "../engine/reshape.ts";
import type { Diagram } from "../model/diagram.ts";
import type { Rendering } from "../model/ports.ts";
import { findingOf } from "../model/problem.ts";
import { applyEdits, insertion } from "../text/edit.ts";
import { isAscii } from "../text/encoding.ts";
import { keepFirstBackground } from "./background.ts";
import { cleanSvg } from "./clean.ts";
import { finishCleanTheme } from "./clean-theme.ts";
import { applyColorScheme } from "./dark/scheme.ts";
import { engineInput } from "./engine-input.ts";
import { LabelPlaceholders } from "./fit/placeholders.ts";
import { restorePorts } from "./fit/ports.ts";
import { attachLegend } from "./legend.ts";
import { rebaseLinks } from "./links.ts";
import { Formulas } from "./math/formulas.ts";
import { addSeal } from "./seal.ts";
import { parseSvg, svgElement, writeSvg, type SvgElement } from "./svg.ts";

/** Makes a PNG or PDF of the finished SVG. Hosts differ in where they get fonts. */
export type Converter = (svg: SvgElement, diagram: Diagram) => Promise<Rendering>;

/** Draws a diagram in this thread. Never rejects. */
export async function draw(diagram: Diagram, convert: Converter): Promise<Rendering> {
  try {
    const { dot, title, legend, math, linkBase } = diagram;
    const shown = await reshape(diagram);
    const formulas = math ? await Formulas.of(dot) : undefined;
    const svg = await drawGraph(shown, dot, diagram, formulas);
    if (legend) {
      const plain = { ...diagram, engine: "dot", wrapLabels: 0, cleanTheme: false } as const;
      attachLegend(svg, await drawGraph(legend, legend, plain, undefined, "key-"));
    }
    if (linkBase) rebaseLinks(svg, linkBase);
    keepFirstBackground(svg);
    applyColorScheme(svg, diagram);
    const description = describeDrawn(diagram, shown, formulas);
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

/** Describes the graph as it is shown, with the TeX of every formula. */
function describeDrawn(
  { dot, math, tred }: Diagram,
  shown: string,
  formulas: Formulas | undefined,
): string {
  const description = describe(graphOf(tred ? shown : dot), math);
  const unnamed = formulas?.shown().filter((tex) => !description.includes(tex)) ?? [];
  const more = unnamed.length > 0 ? ` Formulas: ${unnamed.join("; ")}.` : "";
  return description + more;
}

/** Problems are placed in `written`, which is the DOT before it was reshaped. */
async function drawGraph(
  dot: string,
  written: string,
  { engine, icons, wrapLabels, cleanTheme, appLinks, defaultPaints }: Diagram,
  formulas?: Formulas,
  idPrefix?: string,
): Promise<SvgElement> {
  const files = iconPlaceholders(icons);
  const placeholders = new LabelPlaceholders(dot, formulas);
  const input = engineInput(dot, {
    engine,
    imageEdits: files.edits,
    placeholders,
    formulas,
    wrapLabels,
    cleanTheme,
  });
  const layout = await layOut(input, engine, files.sizes);
  checkLayout(layout, written);
  if (layout.error.startsWith(HARMLESS_ERROR)) {
    // The engine keeps only its last error, and this harmless one may hide another.
    // Laying out again with the cheapest other engine shows it.
    const other = applyEdits(input, [insertion(graphOf(input).root.close, " layout=osage")]);
    checkLayout({ ...(await layOut(other, "osage", files.sizes)), svg: layout.svg }, written);
  }
  const svg = parseSvg(layout.svg);
  if (!isAscii(dot)) restorePorts(svg);
  cleanSvg(svg, files.byPlaceholder, idPrefix, appLinks);
  const edgeLabels = placeholders.restore(svg);
  if (cleanTheme) finishCleanTheme(svg, edgeLabels, defaultPaints.colors);
  return svg;
}
