import { buffer } from "node:stream/consumers";
import PdfDocument from "pdfkit";
import { GENERATOR_MARK } from "../../diagram/name.ts";
import { parseColor, toHex } from "../../draw/dark/color.ts";
import { boxAround, cornersOf } from "../../draw/geometry.ts";
import {
  elementsIn,
  numberOf,
  numbersIn,
  sizeOf,
  svgElement,
  textOf,
  type SvgAttributes,
  type SvgElement,
} from "../../picture/svg.ts";
import { outlineText, type ShapedRun } from "./typeset.ts";

type PdfPaint = PDFKit.Mixins.ColorValue;

/** Draws a picture as vectors, with text that can be selected. */
export async function toPdf(svg: SvgElement): Promise<{ bytes: Uint8Array; missing: Set<string> }> {
  const { width, height } = sizeOf(svg);
  const title = elementsIn(svg).find(({ name }) => name === "title");
  const pdf = new PdfDocument({
    size: [width, height],
    margin: 0,
    font: "",
    // The date is fixed, so that the same picture always gives the same bytes.
    info: {
      Title: title ? textOf(title) : "",
      Producer: GENERATOR_MARK,
      CreationDate: new Date(0),
    },
  });
  const painter = new Painter(pdf);
  const missing = outlineText(svg, (run, paint) => painter.placeholderFor(run, paint));
  pdf.scale(width / (numbersIn(svg.attributes.viewBox)[2] ?? width));
  painter.draw(svg);
  pdf.end();
  return { bytes: await buffer(pdf), missing };
}

/** Draws SVG into a PDF. It supports only the elements that our own pictures use. */
class Painter {
  private readonly runs = new Map<SvgElement, ShapedRun>();
  private readonly gradients = new Map<string, SvgElement>();

  constructor(private readonly pdf: PDFKit.PDFDocument) {}

  placeholderFor(run: ShapedRun, paint: SvgAttributes): SvgElement {
    const node = svgElement("run", paint);
    this.runs.set(node, run);
    return node;
  }

  draw(node: SvgElement): void {
    const { name, attributes } = node;
    if (name.endsWith("Gradient")) this.gradients.set(`url(#${attributes.id ?? ""})`, node);
    this.pdf.save();
    this.transform(attributes.transform ?? "");
    const run = this.runs.get(node);
    if (run) this.write(run, node);
    else if (name === "image") this.image(attributes);
    else {
      // A halo goes beneath its fill.
      const passes = attributes["paint-order"] ? [{ fill: "none" }, { stroke: "none" }] : [{}];
      for (const pass of passes) if (this.trace(node)) this.paint(node, { ...attributes, ...pass });
    }
    for (const child of elementsIn(node)) this.draw(child);
    this.pdf.restore();
  }

  private transform(list: string): void {
    for (const [, name, values] of list.matchAll(/(\w+)\(([^)]*)\)/g)) {
      const [a = 0, b, c = 0] = numbersIn(values);
      if (name === "scale") this.pdf.scale(a, b ?? a);
      if (name === "translate") this.pdf.translate(a, b ?? 0);
      if (name === "rotate") this.pdf.rotate(a, { origin: [b ?? 0, c] });
    }
  }

  private trace({ name, attributes }: SvgElement): boolean {
    const at = (key: string): number => numberOf(attributes[key]);
    if (name === "path") this.pdf.path(attributes.d ?? "");
    else if (name === "polygon") this.pdf.path(`M${attributes.points ?? ""}Z`);
    else if (name === "polyline") this.pdf.path(`M${attributes.points ?? ""}`);
    else if (name === "ellipse") this.pdf.ellipse(at("cx"), at("cy"), at("rx"), at("ry"));
    else if (name === "rect") this.pdf.rect(at("x"), at("y"), at("width"), at("height"));
    else return false;
    return true;
  }

  private paint(shape: SvgElement, attributes: SvgAttributes): void {
    const { pdf } = this;
    const fill = this.colorOf(attributes.fill, shape);
    const stroke = this.colorOf(attributes.stroke, shape);
    const dashes = numbersIn(attributes["stroke-dasharray"]);
    const lineWidth = Number(attributes["stroke-width"] ?? 1);
    if (fill) pdf.fillColor(fill, Number(attributes["fill-opacity"] ?? 1));
    if (stroke)
      pdf.strokeColor(stroke, Number(attributes["stroke-opacity"] ?? 1)).lineWidth(lineWidth);
    if (dashes[0]) pdf.dash(dashes[0], { space: dashes[1] ?? dashes[0] });
    if (stroke && lineWidth > 0) pdf[fill ? "fillAndStroke" : "stroke"]();
    else if (fill) pdf.fill();
    else pdf.addContent("n");
  }

  private colorOf(paint: string | undefined, shape: SvgElement): PdfPaint | undefined {
    const gradient = this.gradients.get(paint ?? "");
    const color = parseColor(paint);
    if (!gradient) return color && toHex(color);
    const at = (key: string): number => numberOf(gradient.attributes[key]);
    const made =
      gradient.name === "linearGradient"
        ? this.pdf.linearGradient(at("x1"), at("y1"), at("x2"), at("y2"))
        : this.radial(shape, at);
    for (const { attributes } of elementsIn(gradient)) {
      const stop = toHex(parseColor(attributes["stop-color"]) ?? [0, 0, 0]);
      made.stop(Number(attributes.offset), stop, Number(attributes["stop-opacity"] ?? 1));
    }
    return made;
  }

  /** Graphviz gives a radial gradient in percent of its shape's box. */
  private radial(shape: SvgElement, at: (key: string) => number): PDFKit.PDFGradient {
    const { left, right, top, bottom } = boxAround(cornersOf(shape));
    const gradient = this.pdf.radialGradient(at("fx"), at("fy"), 0, at("cx"), at("cy"), at("r"));
    const [width, height] = [right - left, bottom - top];
    return Object.assign(gradient, { transform: [width / 100, 0, 0, height / 100, left, top] });
  }

  private image({ "xlink:href": href, x, y, width, height }: SvgAttributes): void {
    const fit: [number, number] = [numberOf(width), numberOf(height)];
    if (href) this.pdf.image(href, Number(x), Number(y), { fit });
  }

  private write({ text, font, size, x, y, stretch }: ShapedRun, node: SvgElement): void {
    const { attributes } = node;
    const fill = this.colorOf(attributes.fill, node);
    if (!fill) return;
    this.pdf
      .translate(x, y)
      .scale(stretch, 1)
      // PDFKit accepts a fontkit font, although its types do not say so.
      .font(font as unknown as string, size)
      .fillColor(fill, Number(attributes["fill-opacity"] ?? 1))
      .text(text, 0, 0, { baseline: "alphabetic", lineBreak: false, features: [] });
  }
}
