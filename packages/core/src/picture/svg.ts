import { decodeEntities, escapeXml } from "../text/entities.ts";

export type SvgAttributes = Partial<Record<string, string>>;

export interface SvgElement {
  name: string;
  attributes: SvgAttributes;
  children: SvgNode[];
}

export type SvgNode = SvgElement | string;

export function svgElement(
  name: string,
  attributes: SvgAttributes = {},
  children: SvgNode[] = [],
): SvgElement {
  return { name, attributes, children };
}

const TOKEN = /<!--[^]*?(?:-->|$)|<[?!][^<>]*>|<(\/?)([\w:-]+)([^<>]*)>([^<]*)/g;
const ATTRIBUTE = /\s([\w:-]+)="([^"]*)"/g;
const HOLDS_TEXT = new Set(["text", "textPath", "tspan", "title", "desc", "style"]);

/**
 * Parses the engine's SVG, or ours. An XML parser would not do, because the engine's SVG is not
 * always well-formed. Whatever the input, `writeSvg` turns the result into well-formed XML.
 */
export function parseSvg(source: string): SvgElement {
  const top = svgElement("");
  const open = [top];
  let parent = top;
  for (let token; (token = TOKEN.exec(source));) {
    const name = token[2];
    if (name === undefined) continue;
    if (!token[1]) {
      const rest = token[3] ?? "";
      const child = svgElement(name);
      for (let pair; (pair = ATTRIBUTE.exec(rest));)
        child.attributes[pair[1] ?? ""] ??= decodeEntities(pair[2] ?? "");
      parent.children.push(child);
      if (!rest.endsWith("/") && open.length <= MAX_DEPTH) {
        open.push(parent);
        parent = child;
      }
    } else if (name === parent.name) parent = open.pop() ?? top;
    if (token[4] && HOLDS_TEXT.has(parent.name)) parent.children.push(decodeEntities(token[4]));
  }
  return elementsIn(top).find(({ name }) => name === "svg") ?? svgElement("svg");
}

/** Limits the recursion of the functions below. Graphviz nests groups only for nested tables. */
const MAX_DEPTH = 500;

export function writeSvg({ name, attributes, children }: SvgElement): string {
  let text = `<${name}`;
  for (const key in attributes) {
    const value = attributes[key];
    if (value !== undefined) text += ` ${key}="${escapeXml(value).replaceAll("\n", "&#10;")}"`;
  }
  if (children.length === 0) return `${text}/>`;
  const gap = HOLDS_TEXT.has(name) ? "" : "\n";
  text += ">";
  for (const child of children) {
    text += gap + (typeof child === "string" ? escapeXml(child) : writeSvg(child));
  }
  return `${text}${gap}</${name}>`;
}

export function elementsIn({ children }: SvgElement): SvgElement[] {
  return children.filter((child) => typeof child !== "string");
}

/** Visits an element and all below it, in the order in which they are painted. */
export function walkSvg(root: SvgElement, visit: (element: SvgElement) => void): void {
  visit(root);
  for (const child of root.children) if (typeof child !== "string") walkSvg(child, visit);
}

export function findAll(root: SvgElement, test: (element: SvgElement) => boolean): SvgElement[] {
  const found: SvgElement[] = [];
  walkSvg(root, (element) => test(element) && found.push(element));
  return found;
}

export function textOf({ children }: SvgElement): string {
  return children.map((child) => (typeof child === "string" ? child : textOf(child))).join("");
}

/** Graphviz writes the kind of a group as its first class, before the author's own. */
export function isGroup({ attributes }: SvgElement, kind: string): boolean {
  return `${attributes.class ?? ""} `.startsWith(`${kind} `);
}

/** The size of a picture's root element, in points. */
export function sizeOf({ attributes }: SvgElement): { width: number; height: number } {
  return { width: numberOf(attributes.width), height: numberOf(attributes.height) };
}

/** An attribute's number, without its unit. A missing one is 0. */
export function numberOf(text = "0"): number {
  return parseFloat(text);
}

export function numbersIn(text: string | undefined): number[] {
  return text?.match(/-?\d*\.?\d+(?:e-?\d+)?/g)?.map(Number) ?? [];
}

/** Writes numbers as attributes, to a hundredth of a point. */
export function numberAttributes(numbers: Record<string, number>): SvgAttributes {
  return Object.fromEntries(
    Object.entries(numbers).map(([name, value]) => [name, value.toFixed(2)]),
  );
}
