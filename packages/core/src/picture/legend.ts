import { backgroundOf } from "./background.ts";
import { numbersIn, sizeOf, svgElement, type SvgElement } from "./svg.ts";

/** Puts a legend's picture beneath a diagram's, on the same background. */
export function attachLegend(svg: SvgElement, legend: SvgElement): void {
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
