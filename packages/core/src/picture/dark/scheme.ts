import { cached } from "../../model/collections.ts";
import type { Diagram } from "../../model/diagram.ts";
import { backgroundOf } from "../background.ts";
import { overlap } from "../geometry.ts";
import { addClass, findAll, svgElement, walkSvg, type SvgElement, type SvgNode } from "../svg.ts";
import { contrast, DARK_PAGE, toHex, WHITE, type Rgb } from "./color.ts";
import { CONTRAST, Palette } from "./palette.ts";
import { Survey, type Mark, type Paint } from "./survey.ts";

const DARK_QUERY = "@media (prefers-color-scheme:dark)";

const PLATE: Rgb = [232, 232, 232];
const HALO = { "stroke-width": "2.5", "stroke-linejoin": "round", "paint-order": "stroke" };

/** Makes the picture dark. With `auto`, it adds CSS rules that apply when the viewer is dark. */
export function applyColorScheme(
  svg: SvgElement,
  { colorScheme: scheme, defaultPaints }: Diagram,
): void {
  const survey = new Survey(svg, backgroundOf(svg), defaultPaints);
  const palette = new Palette(survey);
  const transparent = survey.page.stops.length === 0;
  const isOnUnknownPage = ({ backdrops, inside }: Mark): boolean =>
    transparent && !inside && backdrops.some(({ isPage }) => isPage);

  // A class is named after its rule, so pictures inlined in one page cannot disturb each other.
  const rules = new Set<string>();
  const setDark = (node: SvgElement, paint: Paint, color: Rgb): void => {
    const hex = toHex(color);
    if (scheme === "dark") node.attributes[paint] = hex;
    else {
      const name = `dp-${paint === "stop-color" ? "g" : paint.charAt(0)}${hex.slice(1)}`;
      rules.add(`.${name}{${paint}:${hex}}`);
      addClass(node, name);
    }
  };

  const beneath = new Map<SvgNode, SvgElement[]>();
  const addBeneath = (above: SvgElement, added: SvgElement): SvgElement => {
    cached(beneath, above, () => []).push(added);
    return added;
  };
  const firstLines = new Map<Mark["backdrops"], SvgElement>();
  /** A label's halo is its stroke, and a line's is a wider copy of it. */
  const halos = new Map<Mark, SvgElement>();
  const haloOf = (mark: Mark): SvgElement =>
    cached(halos, mark, () => {
      const { element, kind, backdrops } = mark;
      if (kind === "label") {
        Object.assign(element.attributes, HALO);
        return element;
      }
      // An arrowhead's halo goes beneath its edge's line, with which it shares its backdrops.
      const first = cached(firstLines, backdrops, () => element);
      const width = String(Number(element.attributes["stroke-width"] ?? 1) + 1.5);
      return addBeneath(first, unpainted(element, { ...HALO, "stroke-width": width }));
    });

  for (const mark of survey.marks) {
    const color = palette.lightInk(mark);
    if (!color) continue;
    // With no background, a picture for a dark page may well be on one. If it is fixed, it keeps its ink.
    const keepsInk = isOnUnknownPage(mark) && scheme === "light";
    if (isOnUnknownPage(mark) && scheme !== "dark")
      haloOf(mark).attributes.stroke = toHex(keepsInk ? DARK_PAGE : WHITE);
    if (!keepsInk) for (const paint of mark.paints) mark.element.attributes[paint] = toHex(color);
    if (mark.isThemed) mark.written = color;
  }

  if (scheme !== "light") {
    const { stops, underlays } = palette.darkFills();
    for (const [fill, color] of underlays) {
      // Translucent shapes that overlap must still show through each other.
      const first = [...underlays.keys()].find(({ box }) => overlap(box, fill.box)) ?? fill;
      setDark(addBeneath(first.element, unpainted(fill.element)), "fill", color);
    }
    for (const { element, paint, color } of stops) setDark(element, paint, color);
    for (const mark of survey.marks) {
      const { color, hidden, needsHalo } = palette.darkInk(mark);
      // A viewer may show the dark picture on a light page.
      const mayVanish =
        scheme === "auto" &&
        isOnUnknownPage(mark) &&
        contrast(color, [WHITE]) < CONTRAST[mark.kind];
      if (needsHalo ?? (halos.has(mark) || (mayVanish && !hidden)))
        setDark(haloOf(mark), "stroke", DARK_PAGE);
      for (const paint of mark.paints) setDark(mark.element, paint, color);
    }
    // An icon keeps its colours, so it gets a light plate.
    for (const icon of findAll(svg, ({ name }) => name === "image")) {
      const { x, y, width, height, transform } = icon.attributes;
      const plate = svgElement("rect", { x, y, width, height, transform, rx: "3", fill: "none" });
      setDark(addBeneath(icon, plate), "fill", PLATE);
    }
  }

  if (beneath.size > 0) insertBeneath(svg, beneath);
  if (rules.size > 0)
    svg.children.unshift(svgElement("style", {}, [`${DARK_QUERY}{${[...rules].join("")}}`]));
}

/** A copy of a shape that shows only once it is given a colour. */
function unpainted({ name, attributes }: SvgElement, more = {}): SvgElement {
  const { d, points, cx, cy, rx, ry, "stroke-dasharray": dashes } = attributes;
  const paints = { fill: "none", stroke: "none", "stroke-dasharray": dashes };
  return svgElement(name, { ...paints, d, points, cx, cy, rx, ry, ...more });
}

/** The class tells a viewer that a shape is only a copy of another. */
function insertBeneath(svg: SvgElement, beneath: Map<SvgNode, SvgElement[]>): void {
  walkSvg(svg, (node) => {
    node.children = node.children.flatMap((child) => {
      const added = beneath.get(child);
      if (!added) return child;
      const isPlate = added[0]?.name === "rect";
      return [...(isPlate ? added : [svgElement("g", { class: "dp-halo" }, added)]), child];
    });
  });
}
