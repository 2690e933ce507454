// Only geometry is taken from MathJax's SVG, so no link, style or reference in it can get through.

import svgpath from "svgpath";
import { elementsIn, numbersIn, textOf, type SvgElement } from "../svg.ts";

/** A typeset formula. Lengths are in ems, from the left end of its baseline. */
export interface Formula {
  width: number;
  height: number;
  depth: number;
  /** Its outline as path data, for a font size and a place. */
  pathAt: (x: number, y: number, size: number) => string;
  /** The characters that MathJax's font lacks. */
  texts: { text: string; x: number; y: number; size: number }[];
}

type Path = ReturnType<typeof svgpath>;
/** Moves a path from an element's coordinates into those of the formula. */
type Place = (path: Path) => Path;

const UNITS_PER_EM = 1000;
/** MathJax leaves the width of a table's rules to its style sheet. */
const RULE_WIDTH = 70;

export function flatten(svg: SvgElement): Formula {
  const [, top = 0, width, height = 0] = numbersIn(svg.attributes.viewBox);
  if (width === undefined) {
    throw new Error(
      String.raw`a label has no width to fill; use \begin{gathered} for several lines, and no \tag`,
    );
  }
  const outlines: string[] = [];
  const texts: Formula["texts"] = [];
  const visit = (node: SvgElement, outer: Place): void => {
    const { transform = "", "font-size": size = "0" } = node.attributes;
    const place: Place = (path) =>
      outer(node.name === "svg" ? clipped(path, node) : path.transform(transform));
    const outline = outlineOf(node);
    if (outline) outlines.push(place(svgpath(outline)).round(1).toString());
    if (node.name === "text") {
      const probe = place(svgpath(`M0 0L${parseFloat(size)} 0`)).scale(1 / UNITS_PER_EM);
      const [x = 0, y = 0, right = 0] = numbersIn(probe.toString());
      texts.push({ text: textOf(node), x, y, size: right - x });
    }
    for (const child of elementsIn(node)) visit(child, place);
  };
  for (const child of elementsIn(svg)) visit(child, (path) => path);

  return {
    width: width / UNITS_PER_EM,
    height: -top / UNITS_PER_EM,
    depth: (height + top) / UNITS_PER_EM,
    pathAt: (x, y, size) =>
      svgpath(outlines.join(""))
        .scale(size / UNITS_PER_EM)
        .translate(x, y)
        .round(2)
        .toString(),
    texts,
  };
}

function outlineOf({ name, attributes }: SvgElement): string | undefined {
  const at = (key: string): number => Number(attributes[key] ?? 0);
  const thickness = Number(attributes["stroke-width"] ?? RULE_WIDTH);
  if (name === "path") return attributes.d;
  if (name === "line") return bar([at("x1"), at("y1")], [at("x2"), at("y2")], thickness);
  if (name !== "rect") return undefined;
  const [left, right] = [at("x"), at("x") + at("width")];
  const [low, high] = [at("y"), at("y") + at("height")];
  const isFrame = attributes.fill === "none" || attributes["data-frame"] !== undefined;
  if (isFrame) {
    const across = [low, high].map((y) =>
      bar([left - thickness / 2, y], [right + thickness / 2, y], thickness),
    );
    return [...across, ...[left, right].map((x) => bar([x, low], [x, high], thickness))].join("");
  }
  const middle = (low + high) / 2;
  return bar([left, middle], [right, middle], high - low);
}

/** A line as a filled shape. It winds as the font's glyphs do, so that an overlap leaves no hole. */
function bar([x1, y1]: [number, number], [x2, y2]: [number, number], thickness: number): string {
  const share = thickness / 2 / (Math.hypot(x2 - x1, y2 - y1) || 1);
  const [dx, dy] = [(y1 - y2) * share, (x2 - x1) * share];
  return `M${x1 + dx} ${y1 + dy}L${x2 + dx} ${y2 + dy}L${x2 - dx} ${y2 - dy}L${x1 - dx} ${y1 - dy}Z`;
}

/**
 * An inner `svg` cuts the straight part of a stretched sign to length. For a straight part, moving
 * its points into the frame does the same.
 */
function clipped(path: Path, { attributes }: SvgElement): Path {
  const [left = 0, top = 0, width = 0, height = 0] = numbersIn(attributes.viewBox);
  const inside = (value: number, isX: boolean): number =>
    isX
      ? Math.min(Math.max(value, left), left + width)
      : Math.min(Math.max(value, top), top + height);
  return path
    .abs()
    .unshort()
    .iterate((segment) => {
      const [command, ...values] = segment;
      const moved = values.map((value, index) => inside(value, command !== "V" && index % 2 === 0));
      Object.assign(segment, [command, ...moved]);
    })
    .translate(Number(attributes.x ?? 0) - left, Number(attributes.y ?? 0) - top);
}
