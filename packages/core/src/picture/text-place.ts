// Where a `text` element stands.

import { findAll, numbersIn, type SvgElement } from "./svg.ts";

/** In right-to-left text, the start is on the right. */
export function mirroredAnchor(anchor = "start"): string {
  return { start: "end", end: "start" }[anchor] ?? anchor;
}

/** The left end of a text of a given width. */
export function leftOf(attributes: SvgElement["attributes"], width: number): number {
  const { x, direction, "text-anchor": anchor = "start" } = attributes;
  const side = direction === "rtl" ? mirroredAnchor(anchor) : anchor;
  return Number(x) - width * ({ middle: 0.5, end: 1 }[side] ?? 0);
}

/** The paths that labels can follow, by the link to each. */
export function pathsById(svg: SvgElement): Map<string, SvgElement> {
  const paths = findAll(svg, ({ name, attributes }) => name === "path" && !!attributes.id);
  return new Map(paths.map((path) => [`#${path.attributes.id ?? ""}`, path]));
}

/** A label that follows an edge is drawn horizontally instead, at the middle of the edge. */
export function straighten(text: SvgElement, paths: Map<string, SvgElement>): void {
  const [child] = text.children;
  if (typeof child !== "object" || child.name !== "textPath") return;
  const numbers = numbersIn(paths.get(child.attributes["xlink:href"] ?? "")?.attributes.d);
  const middle = (first = 0, last = 0): string => String((first + last) / 2);
  text.attributes.x = middle(numbers[0], numbers.at(-2));
  text.attributes.y = middle(numbers[1], numbers.at(-1));
}
