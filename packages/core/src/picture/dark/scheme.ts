import { cached } from "../../model/collections.ts";
import type { Diagram } from "../../model/diagram.ts";
import { backgroundOf, isTransparent } from "../background.ts";
import { addClass, hasClass, svgElement, walkSvg, type SvgElement, type SvgNode } from "../svg.ts";
import { luminance, parseColor, toHex, type Rgb } from "./color.ts";
import { choosePalette } from "./palette.ts";
import { DARK_PAGE, type Mark, type Paint } from "./survey.ts";

const DARK_QUERY = "@media (prefers-color-scheme:dark)";

const PLATE: Rgb = [232, 232, 232];
const HALO = { "stroke-width": "2.5", "stroke-linejoin": "round", "paint-order": "stroke" };

/** Makes the picture dark. With `auto`, it adds CSS rules that apply when the viewer is dark. */
export function applyColorScheme(
  svg: SvgElement,
  { colorScheme: scheme, defaultFills }: Diagram,
): void {
  const background = backgroundOf(svg);
  const transparent = isTransparent(background);
  const { dark, light, outlined, labelsOnPage } = choosePalette(svg, background, defaultFills);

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

  // A fixed picture with no background cannot know its page, so it keeps its ink and gets halos.
  const keepsInk = scheme === "dark" || (scheme === "light" && transparent);
  for (const { element, paint, color } of keepsInk ? [] : light)
    element.attributes[paint] = toHex(color);
  if (transparent && (scheme === "auto" || (scheme === "light" && light.length > 0))) {
    // A transparent picture may be shown on a page of the other scheme.
    const halo = (node: SvgElement, ink: string | undefined): void => {
      const stroke = luminance(parseColor(ink) ?? [0, 0, 0]) > 0.3 ? "black" : "white";
      Object.assign(node.attributes, { stroke, "stroke-opacity": "0.75" });
      if (scheme === "auto") setDarkColor(node, "stroke", DARK_PAGE);
    };
    for (const label of labelsOnPage) {
      Object.assign(label.attributes, HALO);
      halo(label, label.attributes.fill);
    }
    addLineHalos(svg, halo);
  }
  if (scheme === "light") return;

  addOutlines(svg, outlined, (outline) => {
    setDarkColor(outline, "stroke", DARK_PAGE);
  });
  for (const { element, paint, color } of dark) setDarkColor(element, paint, color);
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
    walkSvg(graph, (node) => {
      const { fill, stroke } = node.attributes;
      if (node.name === "text" || !parseColor(stroke) || (fill !== "none" && fill !== stroke))
        return;
      const copy = widerCopy(node);
      halo(copy, stroke);
      copies.push(copy);
    });
    graph.children.unshift(svgElement("g", { class: "dp-halo" }, copies));
  }
}

/** Gives each label a stroke, and puts a wider copy beneath each line. They show only in the dark. */
function addOutlines(svg: SvgElement, marks: Mark[], paint: (outline: SvgElement) => void): void {
  const lines = new Set<SvgNode>();
  for (const { element, kind } of marks) {
    if (kind === "line") lines.add(element);
    else {
      Object.assign(element.attributes, HALO);
      paint(element);
    }
  }
  if (lines.size === 0) return;
  walkSvg(svg, (node) => {
    node.children = node.children.flatMap((child) => {
      if (typeof child === "string" || !lines.has(child)) return [child];
      const copy = widerCopy(child);
      paint(copy);
      return [svgElement("g", { class: "dp-halo" }, [copy]), child];
    });
  });
}

function widerCopy({ name, attributes }: SvgElement): SvgElement {
  const width = String(Number(attributes["stroke-width"] ?? 1) + 1.5);
  return svgElement(name, {
    ...attributes,
    ...HALO,
    id: undefined,
    fill: "none",
    stroke: "none",
    "stroke-width": width,
  });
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
