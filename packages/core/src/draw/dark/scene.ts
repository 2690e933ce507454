// Walks a picture in the order in which it is painted, and notes what is behind each fill, label
// and line in the light scheme.

import type { DefaultPaints } from "../../model/diagram.ts";
import { backgroundOf } from "../../picture/background.ts";
import { elementsIn, findAll, isGroup, textOf, type SvgElement } from "../../picture/svg.ts";
import {
  boxAround,
  cornersOf,
  grown,
  isInBox,
  isInside,
  isLabel,
  isShape,
  overlap,
  piecesOf,
  pointsAlong,
  pointsIn,
  pointsOnLabel,
  type Box,
  type Point,
} from "../geometry.ts";
import {
  BLACK,
  blend,
  contrast,
  distance,
  isDark,
  isLight,
  parseColor,
  WHITE,
  type Rgb,
} from "./color.ts";

export type Paint = "fill" | "stroke" | "stop-color";

/** A shape's one colour, or a stop of its gradient. */
export interface Stop {
  element: SvgElement;
  paint: Paint;
  color: Rgb;
  opacity: number;
}

/** The page or a filled shape. */
export interface Backdrop {
  stops: Stop[];
  /** The colours that it shows in each scheme. `darkenFills` sets the dark ones. */
  light: Rgb[];
  dark: Rgb[];
  /** It is the page, a theme's tint on it, or a cluster that inherits a dark page's colour. */
  isPage: boolean;
  isTint?: boolean;
}

export interface Fill extends Backdrop {
  element: SvgElement;
  corners: Point[];
  box: Box;
  /** The first is behind its centre. */
  backdrops: [Backdrop, ...Backdrop[]];
  /** It is a theme's, or the inside of a hollow arrowhead, so its colour means nothing. */
  isNeutral: boolean;
  /** It has the colour of what is behind it, and no line shows where it is. */
  isHidden: boolean;
  isInNode: boolean;
}

/** A label or a line, which must stand out from what is behind it. */
export interface Ink {
  element: SvgElement;
  kind: "label" | "line";
  paints: Paint[];
  written: Rgb;
  isThemed: boolean;
  backdrops: Backdrop[];
  /** For an outline, the fill inside it. */
  inside?: Fill | undefined;
}

/** Within this `distance` of its backdrop, a thing cannot be seen. An area shows sooner than ink. */
export const UNSEEN = { ink: 16, area: 4 };
/** Within this `distance`, a colour is hard to tell from the page. */
export const NEAR = 40;
/** A table's border runs along the edge of a fill, so we look at both of its sides. */
const BOTH_SIDES = [-1.5, 1.5];

/** The colours that a fill shows on a backdrop, with those that a gradient has between its stops. */
export function shadesOf(stops: Stop[], under: Rgb = WHITE): Rgb[] {
  const colors = stops.map(({ color, opacity }) => blend(color, opacity, under));
  return colors.flatMap((color, index) => {
    const before = colors[index - 1];
    return before ? [0.25, 0.5, 0.75, 1].map((share) => blend(color, share, before)) : [color];
  });
}

function lineColorOf({ attributes }: SvgElement): Rgb | undefined {
  return attributes["stroke-width"] === "0" ? undefined : parseColor(attributes.stroke);
}

/** Whether a theme's fill is in the way of a label whose colour the author chose for another. */
function hidesLabel(node: SvgElement, fill: Rgb[], under: Backdrop): boolean {
  // A table's cells may have fills of their own.
  const fills = findAll(node, (part) => isShape(part) && part.attributes.fill !== "none");
  if (fills.length > 1) return false;
  return findAll(node, isLabel).some(({ attributes }) => {
    const ink = parseColor(attributes.fill) ?? BLACK;
    return isLight(ink) || contrast(ink, fill) < Math.min(4.5, contrast(ink, under.light) / 1.3);
  });
}

/**
 * Whether the inks on the page were written for a dark one. On a white page, people also hide a
 * label by making it white, so there all the inks must be light.
 */
function hasLightInk(inks: Ink[], transparent: boolean): boolean {
  const onPage = inks.filter(
    ({ backdrops, isThemed }) => !isThemed && backdrops.some(({ isPage }) => isPage),
  );
  const bare = onPage.filter(({ inside }) => !inside);
  const labels = bare.filter(({ kind }) => kind === "label");
  const isPale = ({ written }: Ink): boolean => isLight(written);
  const isWhitish = ({ written }: Ink): boolean => distance(written, [WHITE]) <= NEAR;
  if (!transparent) return labels.length > 0 && bare.length > labels.length && onPage.every(isPale);
  const most = (all: Ink[], test: typeof isPale): boolean =>
    all.filter(test).length * 2 > all.length;
  return labels.some(isWhitish) || most(labels, isPale) || most(bare, isWhitish);
}

/** The node, edge or cluster that is being visited. */
interface Owner {
  group: SvgElement;
  /** An edge's line and its arrowheads share these, so that they get one colour. */
  edgeBackdrops?: Backdrop[];
}

/** What is painted on what. */
export class Scene {
  readonly fills: Fill[] = [];
  readonly inks: Ink[] = [];
  readonly page: Backdrop;
  /** The graph has a dark background of its own. */
  readonly hasDarkPage: boolean;
  /** It has that, or its inks are so light that they were written for one. */
  readonly isForDarkPage: boolean;
  /** Whether the page shows through some node's outline. */
  hasHollowNode = false;
  private readonly background: SvgElement | undefined;
  private readonly gradients = new Map<string, SvgElement[]>();
  /** The fills of the current graph, with the topmost first. */
  private layers: Fill[] = [];

  constructor(
    svg: SvgElement,
    private readonly defaults: DefaultPaints,
  ) {
    for (const node of findAll(svg, ({ name }) => name.endsWith("Gradient")))
      this.gradients.set(`url(#${node.attributes.id ?? ""})`, elementsIn(node));
    this.background = backgroundOf(svg);
    const stops = this.background ? this.stopsOf(this.background) : [];
    const light = stops.length > 0 ? shadesOf(stops) : [WHITE];
    this.page = { stops, light, dark: light, isPage: true };
    this.visit(svg, { group: svg });
    this.hasDarkPage = light.every(isDark);
    this.isForDarkPage = this.hasDarkPage || hasLightInk(this.inks, stops.length === 0);
  }

  private visit(node: SvgElement, owner: Owner): void {
    if (node.name === "g") {
      // A legend has coordinates of its own.
      if (isGroup(node, "graph")) this.layers = [];
      if (isGroup(node, "edge")) owner = { group: node, edgeBackdrops: [] };
      else if (isGroup(node, "node") || isGroup(node, "cluster")) owner = { group: node };
    } else if (isLabel(node)) {
      this.addInk(node, "label", ["fill"], this.backdropsAt(pointsOnLabel(node)));
    } else if (isShape(node) && node !== this.background) this.shape(node, owner);
    for (const child of node.children) if (typeof child !== "string") this.visit(child, owner);
  }

  private addInk(
    element: SvgElement,
    kind: Ink["kind"],
    paints: [Paint, ...Paint[]],
    backdrops: Backdrop[],
    inside?: Fill,
  ): void {
    const paint = element.attributes[paints[0]] ?? "black";
    const written = parseColor(paint);
    if (!written) return;
    const isThemed = this.defaults.colors.includes(paint);
    this.inks.push({ element, kind, paints, written, isThemed, backdrops, inside });
    // A tint would show ink that has the page's colour.
    if (!inside && this.page.stops.length > 0 && distance(written, this.page.light) === 0)
      for (const backdrop of backdrops) if (backdrop.isTint) this.dropTint(backdrop);
  }

  private dropTint(tint: Backdrop): void {
    for (const stop of tint.stops) {
      stop.opacity = 0;
      stop.element.attributes["fill-opacity"] = "0";
    }
    tint.light = this.page.light;
  }

  private shape(element: SvgElement, owner: Owner): void {
    const { group, edgeBackdrops } = owner;
    const { fill = "none", stroke } = element.attributes;
    const hasLine = lineColorOf(element) !== undefined;
    // With no fill near it, a plain line needs no geometry.
    const corners = fill === "none" && this.layers.length === 0 ? [] : cornersOf(element);
    const behindLine = (): Backdrop[] => {
      const isInEdge = edgeBackdrops && (element.name !== "polygon" || fill !== "none");
      const behind = this.behindLine(element, corners, isInEdge ? [0] : BOTH_SIDES);
      edgeBackdrops?.push(...(isInEdge ? behind : []));
      return isInEdge ? edgeBackdrops : behind;
    };

    // Arrowheads, tapered edges and plain points are ink, although they are filled.
    const isPlainPoint = (): boolean =>
      this.defaults.points.includes(textOf(elementsIn(group)[0] ?? group));
    const isTapered = edgeBackdrops && !hasLine && corners.length > 5;
    if (parseColor(fill) && (isTapered || (fill === stroke && (edgeBackdrops ?? isPlainPoint())))) {
      this.addInk(element, "line", hasLine ? ["fill", "stroke"] : ["fill"], behindLine());
      return;
    }
    const inside = fill === "none" ? undefined : this.fill(element, corners, owner);
    if (hasLine) {
      this.addInk(element, "line", ["stroke"], behindLine(), edgeBackdrops ? undefined : inside);
      this.hasHollowNode ||= isGroup(group, "node") && (!inside || inside.isNeutral);
    }
    if (!inside) return;
    this.fills.push(inside);
    this.layers.unshift(inside);
  }

  private fill(element: SvgElement, corners: Point[], owner: Owner): Fill | undefined {
    const stops = this.stopsOf(element);
    if (!stops[0]) return undefined;
    const box = boxAround(corners);
    const near = this.layers.filter((layer) => overlap(layer.box, box));
    const [under = this.page, ...others] = this.backdropsAt(pointsIn(box), near);
    const light = shadesOf(stops, under.light[0]);
    const isThemed = this.defaults.colors.includes(element.attributes.fill ?? "");
    const isTint = isThemed && stops[0].opacity < 1;
    if (isThemed && !isTint && hidesLabel(owner.group, light, under)) {
      element.attributes.fill = "none";
      return undefined;
    }

    const isInNode = isGroup(owner.group, "node");
    const blendsIn = (within: number): boolean => {
      const behind = [under, ...others].flatMap((backdrop) => backdrop.light);
      const isSeen = (shape: SvgElement): boolean => {
        const line = lineColorOf(shape);
        return line !== undefined && distance(line, behind) > UNSEEN.ink;
      };
      const isAlike = !isThemed && light.every((color) => distance(color, behind) <= within);
      // A table's borders are shapes of their own.
      return isAlike && findAll(isInNode ? owner.group : element, isSeen).length === 0;
    };
    // A pale shape with no outline needs the bare page, whether it is meant to show or not.
    if (under.isTint && blendsIn(UNSEEN.ink)) this.dropTint(under);
    return {
      element,
      corners,
      box,
      stops,
      light,
      dark: light,
      backdrops: [under, ...others],
      isPage:
        under.isPage &&
        (isTint ||
          (!isInNode && light.every(isDark) && distance(stops[0].color, under.light) === 0)),
      isTint: isTint && under.isPage,
      isNeutral: isThemed || (!!owner.edgeBackdrops && !!lineColorOf(element)),
      isHidden: blendsIn(UNSEEN.area),
      isInNode,
    };
  }

  /** Most pieces of a line are near no filled shape, and then need no sample points. */
  private behindLine(shape: SvgElement, corners: Point[], offsets: number[]): Backdrop[] {
    const margin = Math.max(...offsets);
    const reach = grown(boxAround(corners), [margin, margin]);
    const near = this.layers.filter(({ box }) => overlap(box, reach));
    if (near.length === 0) return [this.page];
    const points = piecesOf(shape, corners).flatMap((piece) => pointsAlong(piece, offsets));
    return this.backdropsAt(points, near);
  }

  /** The different backdrops behind some points. */
  private backdropsAt(points: Point[], layers = this.layers): Backdrop[] {
    const found = new Set<Backdrop>();
    for (const point of points) {
      const top = layers.find(
        ({ box, corners }) => isInBox(point, box) && isInside(point, corners),
      );
      found.add(top ?? this.page);
    }
    return found.size > 0 ? [...found] : [this.page];
  }

  private stopsOf(shape: SvgElement): Stop[] {
    const gradient = this.gradients.get(shape.attributes.fill ?? "");
    const paint = gradient ? "stop-color" : "fill";
    return (gradient ?? [shape]).flatMap((element) => {
      const color = parseColor(element.attributes[paint]);
      const opacity = Number(element.attributes[gradient ? "stop-opacity" : "fill-opacity"] ?? 1);
      return color ? { element, paint, color, opacity } : [];
    });
  }
}
