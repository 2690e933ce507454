// Writes the colours that choose.ts gives into a picture, with the halos and plates they need.

import { cached } from "../../model/collections.ts";
import type { Diagram } from "../../model/diagram.ts";
import { addDarkRule, writeDarkRules, type DarkRules } from "../../picture/dark-rules.ts";
import { findAll, svgElement, walkSvg, type SvgElement, type SvgNode } from "../../picture/svg.ts";
import { overlap } from "../geometry.ts";
import { CONTRAST, darkenFills, darkInk, lightInk } from "./choose.ts";
import { contrast, DARK_PAGE, toHex, WHITE, type Rgb } from "./color.ts";
import { Scene, type Ink, type Paint } from "./scene.ts";

const PLATE: Rgb = [232, 232, 232];
const HALO = { "stroke-width": "2.5", "stroke-linejoin": "round", "paint-order": "stroke" };

/** Makes the picture dark. With `auto`, it adds CSS rules that apply when the viewer is dark. */
export function applyColorScheme(
  svg: SvgElement,
  { colorScheme: scheme, defaultPaints }: Diagram,
): void {
  const scene = new Scene(svg, defaultPaints);
  const transparent = scene.page.stops.length === 0;
  const isOnUnknownPage = ({ backdrops, inside }: Ink): boolean =>
    transparent && !inside && backdrops.some(({ isPage }) => isPage);

  const rules: DarkRules = new Map();
  const setDark = (node: SvgElement, paint: Paint, color: Rgb): void => {
    if (scheme === "dark") node.attributes[paint] = toHex(color);
    else addDarkRule(rules, node, paint, toHex(color));
  };

  const beneath = new Map<SvgNode, SvgElement[]>();
  const addBeneath = (above: SvgElement, added: SvgElement): SvgElement => {
    cached(beneath, above, () => []).push(added);
    return added;
  };
  const firstLines = new Map<Ink["backdrops"], SvgElement>();
  /** A label's halo is its stroke, and a line's is a wider copy of it. */
  const halos = new Map<Ink, SvgElement>();
  const haloOf = (ink: Ink): SvgElement =>
    cached(halos, ink, () => {
      const { element, kind, backdrops } = ink;
      if (kind === "label") {
        Object.assign(element.attributes, HALO);
        return element;
      }
      // An arrowhead's halo goes beneath its edge's line, with which it shares its backdrops.
      const first = cached(firstLines, backdrops, () => element);
      const width = String(Number(element.attributes["stroke-width"] ?? 1) + 1.5);
      return addBeneath(first, unpainted(element, { ...HALO, "stroke-width": width }));
    });

  for (const ink of scene.inks) {
    const color = lightInk(ink, scene);
    if (!color) continue;
    // With no background, a picture for a dark page may well be on one. If it is fixed, it keeps its ink.
    const keepsInk = isOnUnknownPage(ink) && scheme === "light";
    if (isOnUnknownPage(ink) && scheme !== "dark")
      haloOf(ink).attributes.stroke = toHex(keepsInk ? DARK_PAGE : WHITE);
    if (!keepsInk) for (const paint of ink.paints) ink.element.attributes[paint] = toHex(color);
    if (ink.isThemed) ink.written = color;
  }

  if (scheme !== "light") {
    const { stops, underlays } = darkenFills(scene);
    for (const [fill, color] of underlays) {
      // Translucent shapes that overlap must still show through each other.
      const first = [...underlays.keys()].find(({ box }) => overlap(box, fill.box)) ?? fill;
      setDark(addBeneath(first.element, unpainted(fill.element)), "fill", color);
    }
    for (const { element, paint, color } of stops) setDark(element, paint, color);
    for (const ink of scene.inks) {
      const { color, hidden, needsHalo } = darkInk(ink, scene);
      // A viewer may show the dark picture on a light page.
      const mayVanish =
        scheme === "auto" && isOnUnknownPage(ink) && contrast(color, [WHITE]) < CONTRAST[ink.kind];
      if (needsHalo ?? (halos.has(ink) || (mayVanish && !hidden)))
        setDark(haloOf(ink), "stroke", DARK_PAGE);
      for (const paint of ink.paints) setDark(ink.element, paint, color);
    }
    // An icon keeps its colours, so it gets a light plate.
    for (const icon of findAll(svg, ({ name }) => name === "image")) {
      const { x, y, width, height, transform } = icon.attributes;
      const plate = svgElement("rect", { x, y, width, height, transform, rx: "3", fill: "none" });
      setDark(addBeneath(icon, plate), "fill", PLATE);
    }
  }

  walkSvg(svg, (node) => {
    node.children = node.children.flatMap((child) => {
      const added = beneath.get(child);
      if (!added) return child;
      const isPlate = added[0]?.name === "rect";
      // The class tells a viewer that a shape is only a copy of another.
      return [...(isPlate ? added : [svgElement("g", { class: "dp-halo" }, added)]), child];
    });
  });
  if (rules.size > 0) svg.children.unshift(writeDarkRules(rules));
}

/** A copy of a shape that shows only once it is given a colour. */
function unpainted({ name, attributes }: SvgElement, more = {}): SvgElement {
  const { d, points, cx, cy, rx, ry, "stroke-dasharray": dashes } = attributes;
  const paints = { fill: "none", stroke: "none", "stroke-dasharray": dashes };
  return svgElement(name, { ...paints, d, points, cx, cy, rx, ry, ...more });
}
