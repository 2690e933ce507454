import { backgroundOf } from "./background.ts";
import { numbersIn, sizeOf, svgElement, type SvgElement } from "./svg.ts";

/** Puts a legend's picture beneath a diagram's, on the same background. */
export function attachLegend(svg: SvgElement, legend: SvgElement): void {
  const [, , innerWidth = 1, innerHeight = 1] = numbersIn(svg.attributes.viewBox);
  const unit = sizeOf(svg).width / innerWidth;
  const key = sizeOf(legend);
  const [width, height] = [Math.max(innerWidth, key.width), innerHeight + key.height];
  const { fill = "none", "fill-opacity": opacity } = backgroundOf(svg)?.attributes ?? {};
  const band = (top: number, bottom: number, left: number, right: number): SvgElement =>
    svgElement("polygon", {
      fill,
      "fill-opacity": opacity,
      stroke: "none",
      points: `${left},${top} ${right},${top} ${right},${bottom} ${left},${bottom}`,
    });
  const left = (width - key.width) / 2;
  const margin = (width - innerWidth) / 2;

  svg.children = [
    svgElement("g", { class: "page" }, [band(0, height, 0, width)]),
    svgElement("g", { transform: `translate(${margin} 0)` }, svg.children),
    svgElement(
      "g",
      { class: "legend", transform: `translate(${left} ${innerHeight})` },
      legend.children,
    ),
  ];
  Object.assign(svg.attributes, {
    width: `${Math.round(width * unit)}pt`,
    height: `${Math.round(height * unit)}pt`,
    viewBox: `0 0 ${width} ${height}`,
  });
}
