// Figures as the text of a Vue template.

import { escapeXml, unicodeEscape } from "@dotpair/core/text";
import type { Code, RootContent } from "mdast";
import { element, type ElementProperties } from "../../figure/element.ts";

/** The parts that VitePress writes, as it does for the rest of the note. */
interface Writers {
  codeBlock: (code: Code) => string;
  /** Returns the opening tag of a link. */
  link: (attributes: [string, string][]) => string;
}

interface ElementData {
  hName?: string;
  hProperties?: ElementProperties;
  hChildren?: RootContent[];
}

const ATTRIBUTE_NAMES: Partial<Record<string, string>> = {
  className: "class",
  tabIndex: "tabindex",
  ariaLabel: "aria-label",
};

export function toTemplate(nodes: RootContent[], writers: Writers): string {
  return nodes.map((node) => written(node, writers)).join("");
}

function written(node: RootContent, writers: Writers): string {
  const { hName = "p", hProperties = {}, hChildren } = (node.data ?? {}) as ElementData;
  if (node.type === "code") return writers.codeBlock(node);
  if (node.type === "image")
    return openingTag("img", { src: node.url, alt: node.alt ?? "", ...hProperties });
  if (node.type === "inlineCode") return written(element("code", {}, node.value), writers);

  // An element of a figure holds either one text or other elements.
  const children = hChildren ?? ("children" in node ? node.children : []);
  const text = children[0]?.type === "text" ? children[0].value : undefined;
  // Vue would run the braces in a text. Even under `v-pre` it would join the lines of a tooltip.
  if (text?.includes("\n"))
    return `${openingTag(hName, hProperties)}{{ "${text.replace(/\W/g, unicodeEscape)}" }}</${hName}>`;
  if (text !== undefined)
    return `${openingTag(hName, { ...hProperties, "v-pre": true })}${escapeXml(text)}</${hName}>`;

  const content = toTemplate(children, writers);
  if (node.type === "link")
    return `${writers.link(attributesOf({ href: node.url, ...hProperties }))}${content}</a>`;
  // Vue compiles static markup into one string, but not if an HTML element has a `role`. It then writes
  // code for each highlighted word, which makes a build a third longer. So browser.ts adds that role.
  const properties = Object.entries(hProperties).filter(
    ([name]) => name !== "role" || hName === "svg",
  );
  const tag = openingTag(hName, Object.fromEntries(properties));
  return hName === "input" ? tag : `${tag}${content}</${hName}>`;
}

function openingTag(name: string, properties: ElementProperties): string {
  const pairs = attributesOf(properties).map(([key, value]) => ` ${key}="${escapeXml(value)}"`);
  return `<${name}${pairs.join("")}>`;
}

function attributesOf(properties: ElementProperties): [string, string][] {
  return Object.entries(properties).map(([name, value]) => [
    ATTRIBUTE_NAMES[name] ?? name,
    value === true ? "" : [value].flat().join(" "),
  ]);
}
