import type { Diagram, Icon } from "../model/diagram.ts";
import { fromUnits } from "../text/encoding.ts";
import { isSafeLink } from "../text/url.ts";
import { numberOf, walkSvg, type SvgAttributes, type SvgElement } from "./svg.ts";

const PAINT = "fill fill-opacity stroke stroke-opacity stroke-width stroke-dasharray";
const FONT = "font-family font-size font-weight font-style font-stretch text-decoration";
const TEXT = `${FONT} ${PAINT} x y text-anchor baseline-shift xml:space`;

/** The elements and attributes that Graphviz uses. None of them can run code or load a file. */
export const ALLOWED_MARKUP = new Map(
  Object.entries({
    svg: "width height viewBox",
    g: "id class transform",
    a: "xlink:href xlink:title target",
    title: "",
    defs: "",
    path: `id d ${PAINT}`,
    polygon: `points ${PAINT}`,
    polyline: `points ${PAINT}`,
    ellipse: `cx cy rx ry ${PAINT}`,
    text: TEXT,
    textPath: "xlink:href startOffset",
    tspan: "x dy",
    linearGradient: "id gradientUnits x1 y1 x2 y2",
    radialGradient: "id gradientUnits cx cy r fx fy",
    stop: "offset stop-color stop-opacity",
    image: "xlink:href x y width height preserveAspectRatio transform",
  }).map(([name, attributes]) => [name, new Set(attributes.split(" "))]),
);

export const PAINTS = ["fill", "stroke", "stop-color"];
export const PLAIN_COLOR = /^(?:#[\da-f]{3,8}|[a-z]+)$/i;

/** It keeps a link as it was written, for hosts that put the picture into the note's page. */
const LINK_AS_WRITTEN = "data-link";
const NOT_RELATIVE = /^(?:[/\\#?\s]|[a-z][\w+.-]*:|$)/i;

/** Removes everything that is not allowed, and replaces each icon's name with its data. */
export function sanitiseSvg(
  svg: SvgElement,
  { icons, appLinks, linkBase }: Pick<Diagram, "icons" | "appLinks" | "linkBase">,
  idPrefix = "",
): void {
  // The ids of gradients and paths are made from the author's text, so we replace them.
  const ids = new Map<string, string>();
  const dataUrl = ({ bytes, mime }: Icon): string =>
    `data:${mime};base64,${btoa(fromUnits(bytes))}`;
  const dataUrls = new Map(Array.from(icons, ([name, icon]) => [name, dataUrl(icon)]));

  walkSvg(svg, (node) => {
    const { name, attributes } = node;
    const allowed = ALLOWED_MARKUP.get(name);
    if (name === "stop") Object.assign(attributes, stopStyle(attributes.style));
    for (const key in attributes) if (!allowed?.has(key)) Reflect.deleteProperty(attributes, key);
    node.children = node.children.filter(
      (child) =>
        typeof child === "string" || (ALLOWED_MARKUP.has(child.name) && child.name !== "svg"),
    );

    if (attributes.id !== undefined) {
      if (name !== "g") ids.set(attributes.id, `${idPrefix}def${ids.size}-${name}`);
      attributes.id = name === "g" ? idPrefix + attributes.id : ids.get(attributes.id);
    }
    for (const key of PAINTS) {
      const paint = attributes[key];
      if (paint === undefined || PLAIN_COLOR.test(paint)) continue;
      const id = ids.get(/^url\(#(.*)\)$/s.exec(paint)?.[1] ?? "");
      attributes[key] = id ? `url(#${id})` : "none";
    }
    const link = attributes["xlink:href"];
    if (link === undefined) return;
    if (name === "image") {
      Object.assign(attributes, iconBox(attributes, icons.get(link)));
      attributes["xlink:href"] = dataUrls.get(link);
    } else if (name === "textPath") {
      const id = ids.get(link.slice(1));
      attributes["xlink:href"] = id && `#${id}`;
    } else if (!isSafeLink(link, appLinks)) attributes["xlink:href"] = undefined;
    // A link is meant from the note, but a picture that is opened by itself is in another folder.
    else if (linkBase && !NOT_RELATIVE.test(link))
      Object.assign(attributes, { "xlink:href": linkBase + link, [LINK_AS_WRITTEN]: link });
  });
  svg.attributes.xmlns = "http://www.w3.org/2000/svg";
  svg.attributes["xmlns:xlink"] = "http://www.w3.org/1999/xlink";
}

/** Where an `a` element leads, as seen from the note. */
export function linkFromNote({ attributes }: SvgElement): string | undefined {
  return attributes[LINK_AS_WRITTEN] ?? attributes["xlink:href"];
}

/** The engine's box for an icon may have another shape, and the icon would then stand in its corner. */
function iconBox(box: SvgAttributes, icon: Icon | undefined): SvgAttributes {
  if (!icon) return {};
  const [width, height] = [numberOf(box.width), numberOf(box.height)];
  const scale = Math.min(width / icon.width, height / icon.height);
  const [spareX, spareY] = [width - icon.width * scale, height - icon.height * scale];
  // The engine rounds its sizes to whole points.
  if (Math.max(spareX, spareY) < 1) return {};
  const rounded = (value: number): number => Number(value.toFixed(2));
  return {
    x: String(rounded(numberOf(box.x) + spareX / 2)),
    y: String(rounded(numberOf(box.y) + spareY / 2)),
    width: `${rounded(width - spareX)}px`,
    height: `${rounded(height - spareY)}px`,
  };
}

function stopStyle(style = ""): SvgAttributes {
  const opacity = Number(/stop-opacity:([\d.]+)/.exec(style)?.[1] ?? 1);
  return {
    "stop-color": /stop-color:([^;]+)/.exec(style)?.[1] ?? "black",
    "stop-opacity": opacity < 1 ? String(opacity) : undefined,
  };
}
