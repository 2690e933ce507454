import {
  clearBackground,
  linkFromNote,
  parseSvg,
  readDarkRules,
  type SvgElement,
} from "@dotpair/core/svg";

const XLINK = "http://www.w3.org/1999/xlink";

let pictureCount = 0;

/**
 * Adds one of our pictures, which the core has sanitized, to the page as inline SVG.
 *
 * The picture's dark-mode rules follow the system, not Obsidian's theme. So each rule becomes a
 * custom property on its element, and styles.css decides when it applies.
 */
export function appendSvg(parent: HTMLElement, bytes: Uint8Array, alt: string): SVGElement {
  const source = parseSvg(new TextDecoder().decode(bytes));
  clearBackground(source);
  const rules = readDarkRules(source);
  // Ids must be unique: a gradient paints nothing if its id resolves to a copy in a hidden tab.
  const prefix = `dotpair${++pictureCount}-`;

  const build = (into: Element, node: SvgElement): SVGElement => {
    const { name, children } = node;
    const attributes: SvgElement["attributes"] =
      name === "a" ? { ...node.attributes, "xlink:href": linkFromNote(node) } : node.attributes;
    const element = into.createSvg(name as keyof SVGElementTagNameMap);
    for (const [key, value] of Object.entries(attributes)) {
      if (value !== undefined) setAttribute(element, key, value, prefix);
    }
    for (const className of attributes.class?.split(" ") ?? []) {
      const rule = rules.get(className);
      if (!rule) continue;
      element.classList.replace(className, `dotpair-${rule.paint}`);
      element.setCssProps({ [`--dotpair-${rule.paint}`]: rule.color });
    }
    for (const child of children) {
      if (typeof child === "string") element.appendText(child);
      else if (child.name !== "style") build(element, child);
    }
    return element;
  };

  const svg = build(parent, source);
  // Use the title. For an aria-label, Obsidian would show a tooltip that it cannot place on SVG.
  svg.querySelector(":scope > title")?.replaceChildren(alt);
  svg.setAttribute("role", svg.querySelector("[data-href]") ? "group" : "img");
  return svg;
}

function setAttribute(element: SVGElement, key: string, value: string, prefix: string): void {
  if (key === "xlink:href" && element.localName === "a") {
    // With a real href, a click that we do not handle would navigate the whole app away.
    element.setAttribute("data-href", value);
    element.setAttribute("role", "link");
    element.setAttribute("tabindex", "0");
  } else if (key === "xlink:href") element.setAttribute("href", value.replace(/^#/, `#${prefix}`));
  else if (key === "xlink:title") element.setAttributeNS(XLINK, key, value);
  else if (key === "xml:space")
    element.setAttributeNS("http://www.w3.org/XML/1998/namespace", key, value);
  else if (key === "id") element.id = prefix + value;
  else if (!key.startsWith("xmlns"))
    element.setAttribute(key, value.replace(/^url\(#/, `url(#${prefix}`));
}
