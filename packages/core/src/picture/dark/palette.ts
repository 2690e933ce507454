import { cached } from "../../model/collections.ts";
import { elementsIn, hasClass, walkSvg, type SvgElement } from "../svg.ts";
import { backdropAt, type Backdrop, type Layer } from "./backdrop.ts";
import {
  blend,
  contrast,
  luminance,
  mirror,
  parseColor,
  WHITE,
  withContrast,
  type Rgb,
} from "./color.ts";
import { areaOf, pointsOn } from "./geometry.ts";

export type Paint = "fill" | "stroke" | "stop-color";

/** One attribute's colour in the dark scheme. */
interface Repaint {
  element: SvgElement;
  paint: Paint;
  color: Rgb;
}

interface DarkPlan {
  repaints: Repaint[];
  /** Labels that are not readable in any single colour, each with the colour of its outline. */
  outlined: Map<SvgElement, Rgb>;
  /** Labels that are at least partly on the page, with no filled shape behind them. */
  labelsOnPage: SvgElement[];
}

/** How a label is drawn in the dark scheme. */
interface Ink {
  color: Rgb;
  hidden?: boolean;
  outlined?: boolean;
}

export const DARK_PAGE = mirror(WHITE);
/** WCAG asks for 4.5. We add a margin for viewers that round or blend differently. */
const TEXT_CONTRAST = 4.6;
const LINE_CONTRAST = 3;
/** A label with at most this contrast in the light scheme was meant to be invisible. */
const HIDDEN_CONTRAST = 1.15;
const SHAPES = new Set(["polygon", "ellipse", "path", "polyline"]);

/** Chooses the dark colours. Each keeps its hue, and labels are checked against their backdrop. */
export function planDark(svg: SvgElement, background: SvgElement | undefined): DarkPlan {
  return new PalettePlanner(svg, background).plan;
}

class PalettePlanner {
  readonly plan: DarkPlan = { repaints: [], outlined: new Map(), labelsOnPage: [] };
  private readonly gradients = new Map<string, Rgb[]>();
  // These caches can use colours as keys, because `parseColor` reuses one object for each colour.
  private readonly lines = new Map<Rgb, Rgb>();
  private readonly inksOnPage = new Map<Rgb, Ink>();
  private readonly page: Backdrop;
  private readonly alreadyDark: boolean;
  private layers: Layer[] = [];

  constructor(
    svg: SvgElement,
    private readonly background: SvgElement | undefined,
  ) {
    walkSvg(svg, (node) => {
      if (!node.name.endsWith("Gradient")) return;
      const stops = elementsIn(node).map(({ attributes }) => parseColor(attributes["stop-color"]));
      const colors = stops.filter((stop) => !!stop);
      this.gradients.set(`url(#${node.attributes.id ?? ""})`, colors);
    });
    const pageFill = this.fillOf(background);
    const opacity = Number(background?.attributes["fill-opacity"] ?? 1);
    const light =
      pageFill.length > 0 ? pageFill.map((color) => blend(color, opacity, WHITE)) : [WHITE];
    this.alreadyDark =
      pageFill.length > 0 ? light.every((color) => luminance(color) < 0.18) : hasLightInk(svg);
    this.page =
      pageFill.length > 0
        ? { light, dark: pageFill.map((color) => blend(this.dark(color), opacity, DARK_PAGE)) }
        : { light: this.alreadyDark ? [DARK_PAGE] : light, dark: [DARK_PAGE] };
    this.visit(svg, false);
  }

  private visit(node: SvgElement, inEdge: boolean): void {
    // A legend has coordinates of its own.
    if (hasClass(node, "graph")) this.layers = [];
    if (node.name === "text") this.label(node);
    else if (node.name === "stop") this.repaint(node, "stop-color", (color) => this.dark(color));
    else if (SHAPES.has(node.name)) this.shape(node, inEdge);
    inEdge ||= hasClass(node, "edge");
    for (const child of node.children) if (typeof child !== "string") this.visit(child, inEdge);
  }

  private shape(node: SvgElement, inEdge: boolean): void {
    const { fill, stroke, "fill-opacity": opacity = 1 } = node.attributes;
    const dark = (color: Rgb): Rgb => this.dark(color);
    const line = (color: Rgb): Rgb => this.line(color);
    // An arrowhead is part of its line, and a border in the fill's colour is part of the fill.
    const solid = fill === stroke;
    this.repaint(node, "fill", solid && inEdge ? line : dark);
    this.repaint(node, "stroke", solid && !inEdge ? dark : line);
    const light = this.fillOf(node);
    if (light.length === 0 || node === this.background || (solid && inEdge)) return;
    const covers = areaOf(node);
    this.layers.push({ light, dark: light.map(dark), opacity: Number(opacity), covers });
  }

  private label(node: SvgElement): void {
    const written = parseColor(node.attributes.fill ?? "black");
    if (!written) return;
    const points = this.layers.length > 0 ? pointsOn(node) : [];
    const backdrops =
      points.length > 0
        ? points.map((point) => backdropAt(point, this.layers, this.page))
        : [this.page];
    const onPage = backdrops.every((backdrop) => backdrop === this.page);
    const ink =
      (onPage ? this.inksOnPage.get(written) : undefined) ?? this.inkFor(written, backdrops);
    if (onPage) this.inksOnPage.set(written, ink);
    if (ink.outlined) this.plan.outlined.set(node, DARK_PAGE);
    if (!ink.hidden && backdrops.includes(this.page)) this.plan.labelsOnPage.push(node);
    this.plan.repaints.push({ element: node, paint: "fill", color: ink.color });
  }

  private inkFor(written: Rgb, backdrops: Backdrop[]): Ink {
    const light = backdrops.flatMap((backdrop) => backdrop.light);
    const dark = backdrops.flatMap((backdrop) => backdrop.dark);
    const mirrored = this.dark(written);
    if (light.every((backdrop) => contrast(written, [backdrop]) <= HIDDEN_CONTRAST))
      return { color: mirrored, hidden: true };
    // On a fill that stays bright, such as yellow, the author's own colour is the better start.
    const start = contrast(written, dark) > contrast(mirrored, dark) ? written : mirrored;
    const color = withContrast(start, dark, TEXT_CONTRAST);
    if (contrast(color, dark) >= TEXT_CONTRAST) return { color };
    return { color: withContrast(mirrored, [DARK_PAGE], TEXT_CONTRAST), outlined: true };
  }

  private fillOf(node: SvgElement | undefined): Rgb[] {
    const fill = node?.attributes.fill;
    const color = parseColor(fill);
    return color ? [color] : (this.gradients.get(fill ?? "") ?? []);
  }

  private repaint(element: SvgElement, paint: Paint, choose: (color: Rgb) => Rgb): void {
    const color = parseColor(element.attributes[paint]);
    if (color) this.plan.repaints.push({ element, paint, color: choose(color) });
  }

  private dark(color: Rgb): Rgb {
    return this.alreadyDark ? color : mirror(color);
  }

  /** Keeps a line's contrast with the page, up to the contrast that WCAG requires for graphics. */
  private line(color: Rgb): Rgb {
    return cached(this.lines, color, () => {
      const minimum = Math.min(LINE_CONTRAST, contrast(color, this.page.light));
      return withContrast(this.dark(color), this.page.dark, minimum);
    });
  }
}

/** Whether a transparent picture was drawn for a dark page: most of its lines are then light. */
function hasLightInk(svg: SvgElement): boolean {
  let balance = 0;
  walkSvg(svg, ({ attributes: { fill, stroke } }) => {
    const color = fill === "none" ? parseColor(stroke) : undefined;
    if (color) balance += luminance(color) > 0.6 ? 1 : -1;
  });
  return balance > 0;
}
