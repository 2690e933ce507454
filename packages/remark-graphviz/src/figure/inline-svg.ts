import {
  ALLOWED_MARKUP,
  clearBackground,
  PLAIN_COLOR,
  elementsIn,
  linkFromNote,
  PAINTS,
  readDarkRules,
  textOf,
  walkSvg,
  type DarkRules,
  type Size,
  type SvgElement,
} from "@dotpair/core/svg";
import { isSafeLink } from "@dotpair/core/text";
import type { Link, RootContent } from "mdast";
import { element, type ElementProperties } from "./element.ts";

// A picture on disk may have been replaced, and inline SVG can do whatever the page can. So it is
// rebuilt from allow-lists: ALLOWED_MARKUP for what Graphviz writes, and these for what we add to it.
const ADDED = new Map([["rect", ["x", "y", "width", "height", "transform", "rx", "fill"]]]);
const ADDED_TO_ANY = ["stroke-linejoin", "paint-order", "direction"];
const EMBEDDED_IMAGE = /^data:image\/(?:png|jpeg|gif|webp|svg\+xml);base64,/;
/** Nothing refers to the ids that Graphviz numbers, and a host would have to compile each. */
const NUMBERED_ID = /^(?:a_)?(?:node|edge|clust)\d+$/;

interface SvgScope {
  idPrefix: string;
  /** The ids used so far. A repeated id is dropped. */
  ids: Set<string>;
  darkRules: DarkRules;
  /** The name of the node, edge or cluster that is being converted. */
  part?: string;
}

function holds(svg: SvgElement, test: (node: SvgElement) => boolean): boolean {
  let found = false;
  walkSvg(svg, (node) => (found ||= test(node)));
  return found;
}

/** Links and tooltips do not work in an image. */
export function isInteractive(svg: SvgElement): boolean {
  return holds(svg, (node) => Boolean(linkOf(node) ?? node.attributes["xlink:title"]));
}

/** Whether a fill is found by its id. */
export function hasPaintIds(svg: SvgElement): boolean {
  return holds(svg, ({ name }) => name.endsWith("Gradient"));
}

function linkOf(node: SvgElement): string | undefined {
  const link = node.name === "a" ? linkFromNote(node) : undefined;
  return link && isSafeLink(link) ? link : undefined;
}

/** Converts a picture to inline SVG nodes. `idPrefix` must be unique in the page. */
export function inlineSvg(svg: SvgElement, alt: string, size: Size, idPrefix: string): RootContent {
  clearBackground(svg);
  const scope: SvgScope = { idPrefix, ids: new Set(), darkRules: readDarkRules(svg) };
  const description = elementsIn(svg).find(({ name }) => name === "desc");
  const properties = {
    viewBox: svg.attributes.viewBox ?? "",
    ...size,
    // The role "img" hides all content from screen readers, including links.
    role: holds(svg, (node) => Boolean(linkOf(node))) ? "group" : "img",
    "aria-label": alt,
    ...(description && { "aria-description": textOf(description) }),
    // A feed shows the picture without our stylesheet.
    style: "max-width:100%;height:auto",
  };
  return element("svg", properties, convertChildren(svg, scope));
}

function convertChildren(parent: SvgElement, scope: SvgScope): RootContent[] {
  return elementsIn(parent).flatMap((node) => convert(node, scope));
}

function convert(node: SvgElement, scope: SvgScope): RootContent[] {
  const { name } = node;
  if (name === "svg" || name === "title" || !(ALLOWED_MARKUP.has(name) || ADDED.has(name)))
    return [];
  if (name === "a") return [convertAnchor(node, scope)];
  const properties = propertiesOf(node, scope);
  const children = elementsIn(node);
  if (children.length === 0) return [element(name, properties, textOf(node) || [])];
  const title = children.find((child) => child.name === "title");
  // As a title, the name in the DOT would be a tooltip, and a search would read it.
  if (title) properties["data-name"] = textOf(title);
  const inner = title ? { ...scope, part: textOf(title) } : scope;
  return [element(name, properties, convertChildren(node, inner))];
}

/** Makes a Markdown link, so that the host treats it like the other links in the note. */
function convertAnchor(anchor: SvgElement, scope: SvgScope): RootContent {
  const { "xlink:title": tooltip, target } = anchor.attributes;
  const children = convertChildren(anchor, scope);
  if (tooltip) children.unshift(element("title", {}, tooltip));
  const url = linkOf(anchor);
  if (url === undefined) return element("g", {}, children);
  const link: Link = { type: "link", url, children: children as Link["children"] };
  // A screen reader needs a name for a link that has no label, such as an edge or an icon.
  const hasName = Boolean(tooltip) || textOf(anchor).trim() !== "";
  const hProperties = {
    ...(target && { target }),
    ...(!hasName && { ariaLabel: scope.part ?? url }),
  };
  return Object.assign(link, { data: { hProperties } });
}

function propertiesOf(node: SvgElement, scope: SvgScope): ElementProperties {
  const { name, attributes } = node;
  const { id, class: classes = "", "xlink:href": link, ...others } = attributes;
  if (name === "text" && !/^\s|\s\s|\s$/.test(textOf(node))) delete others["xml:space"];
  const properties: ElementProperties = {};
  for (const [key, value = ""] of Object.entries(others)) {
    const allowed = ALLOWED_MARKUP.get(name)?.has(key) ?? ADDED.get(name)?.includes(key);
    if (!allowed && !ADDED_TO_ANY.includes(key)) continue;
    properties[key] = PAINTS.includes(key) ? paintOf(value, scope) : value;
  }
  if (id && !NUMBERED_ID.test(id) && !scope.ids.has(id)) {
    scope.ids.add(id);
    properties.id = scope.idPrefix + id.replace(/\s/g, "_");
  }
  if (name === "image" && link && EMBEDDED_IMAGE.test(link)) properties.href = link;
  if (name === "textPath" && link) properties.href = `#${scope.idPrefix}${link.slice(1)}`;

  const names = classes.split(" ").filter(Boolean);
  const className = names.filter((word) => !scope.darkRules.has(word));
  if (className.length > 0) properties.className = className;
  // The colours follow the page's `color-scheme`, as an image does. A media query would follow the
  // system, and a Content Security Policy may block a style.
  for (const { paint, color } of names.flatMap((word) => scope.darkRules.get(word) ?? [])) {
    const light = String(properties[paint] ?? (paint === "stroke" ? "none" : "black"));
    properties[paint] = `light-dark(${light === "none" ? "transparent" : light},${color})`;
  }
  return properties;
}

function paintOf(value: string, { idPrefix }: SvgScope): string {
  if (PLAIN_COLOR.test(value)) return value;
  const id = /^url\(#([\w-]+)\)$/.exec(value)?.[1];
  return id ? `url(#${idPrefix}${id})` : "none";
}
