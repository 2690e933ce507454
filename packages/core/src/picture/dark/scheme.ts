import { cached } from "../../model/collections.ts";
import type { Diagram } from "../../model/diagram.ts";
import { backgroundOf } from "../background.ts";
import { addClass, hasClass, svgElement, walkSvg, type SvgElement } from "../svg.ts";
import { parseColor, toHex, type Rgb } from "./color.ts";
import { DARK_PAGE, planDark, type Paint } from "./palette.ts";

const DARK_QUERY = "@media (prefers-color-scheme:dark)";

const PLATE: Rgb = [232, 232, 232];
const HALO = { "stroke-width": "2.5", "stroke-linejoin": "round", "paint-order": "stroke" };

/** Makes the picture dark. With `auto`, it adds CSS rules that apply when the viewer is dark. */
export function applyColorScheme(svg: SvgElement, scheme: Diagram["colorScheme"]): void {
  if (scheme === "light") return;
  const background = backgroundOf(svg);
  const { repaints, outlined, labelsOnPage } = planDark(svg, background);

  // A class is named after its rule, so pictures inlined in one page cannot disturb each other.
  const rules = new Map<string, string>();
  const classes = {
    fill: new Map<Rgb, string>(),
    stroke: new Map<Rgb, string>(),
    "stop-color": new Map<Rgb, string>(),
  };
  const setDarkColor = (node: SvgElement, paint: Paint, color: Rgb): void => {
    if (scheme === "dark") {
      node.attributes[paint] = toHex(color);
      return;
    }
    const declare = (): string => {
      const name = `dp-${paint === "stop-color" ? "g" : paint.charAt(0)}${toHex(color).slice(1)}`;
      rules.set(name, `.${name}{${paint}:${toHex(color)}}`);
      return name;
    };
    addClass(node, cached(classes[paint], color, declare));
  };

  const transparent = (background?.attributes.fill ?? "none") === "none";
  if (transparent && scheme === "auto") {
    // A transparent picture may be shown on a page of the other scheme, so it needs halos.
    const halo = (node: SvgElement, ink: string | undefined): void => {
      const isLight = (parseColor(ink)?.[1] ?? 0) > 200;
      const stroke = isLight ? "black" : "white";
      Object.assign(node.attributes, HALO, { stroke, "stroke-opacity": "0.75" });
      setDarkColor(node, "stroke", DARK_PAGE);
    };
    for (const text of labelsOnPage) if (!outlined.has(text)) halo(text, text.attributes.fill);
    addLineHalos(svg, halo);
  }
  for (const { element: node, paint, color } of repaints) setDarkColor(node, paint, color);
  for (const [text, color] of outlined) {
    Object.assign(text.attributes, HALO);
    setDarkColor(text, "stroke", color);
  }
  addPlates(svg, (plate) => {
    setDarkColor(plate, "fill", PLATE);
  });
  if (rules.size > 0) {
    const css = `${DARK_QUERY}{${[...rules.values()].join("")}}`;
    svg.children.unshift(svgElement("style", {}, [css]));
  }
}

/** Draws a slightly wider copy of each line beneath everything else, as its halo. */
function addLineHalos(svg: SvgElement, halo: (node: SvgElement, ink?: string) => void): void {
  const graphs: SvgElement[] = [];
  walkSvg(svg, (node) => hasClass(node, "graph") && graphs.push(node));
  for (const graph of graphs) {
    const copies: SvgElement[] = [];
    walkSvg(graph, ({ name, attributes }) => {
      const { fill, stroke, "stroke-width": width = 1 } = attributes;
      if (name === "text" || !parseColor(stroke) || (fill !== "none" && fill !== stroke)) return;
      const copy = svgElement(name, { ...attributes, id: undefined, fill: "none" });
      halo(copy, stroke);
      copy.attributes["stroke-width"] = String(Number(width) + 1.5);
      copies.push(copy);
    });
    graph.children.unshift(svgElement("g", { class: "dp-halo" }, copies));
  }
}

/** An icon keeps its colours, so in the dark scheme it gets a light plate behind it. */
function addPlates(svg: SvgElement, paint: (plate: SvgElement) => void): void {
  walkSvg(svg, (node) => {
    if (!node.children.some((child) => typeof child !== "string" && child.name === "image")) return;
    node.children = node.children.flatMap((child) => {
      if (typeof child === "string" || child.name !== "image") return [child];
      const { x, y, width, height, transform } = child.attributes;
      const plate = svgElement("rect", { x, y, width, height, transform, rx: "3", fill: "none" });
      paint(plate);
      return [plate, child];
    });
  });
}
