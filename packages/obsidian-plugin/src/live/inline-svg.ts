// Puts one of our pictures, which the core has sanitized, into the page, and makes its links work.

import {
  clearBackground,
  elementsIn,
  linkFromNote,
  PAINTS,
  parseSvg,
  readDarkRules,
  walkSvg,
  writeSvg,
  type DarkRules,
  type SvgElement,
} from "@dotpair/core/svg";
import { decodePath, isRemote, readWikilink } from "@dotpair/core/text";
import { Keymap, type HoverParent } from "obsidian";
import { warnOnFailure } from "../feedback.ts";
import type { Host } from "../host.ts";
import type { Drawn } from "./last-good.ts";

/** A diagram on screen. Its links lead from its note, whose path may change. */
export type ShownDiagram = Drawn & { host: Host; note: HoverParent & { path: string } };

let pictureCount = 0;

/** `onOpen` is called before a link opens a note. */
export function appendSvg(parent: Element, shown: ShownDiagram, onOpen?: () => void): SVGElement {
  const source = parseSvg(new TextDecoder().decode(shown.bytes));
  clearBackground(source);
  const rules = readDarkRules(source);
  source.children = elementsIn(source).filter(({ name }) => name !== "style");
  // Ids must be unique: a gradient paints nothing if its id resolves to a copy in a hidden tab.
  const prefix = `dotpair${++pictureCount}-`;
  walkSvg(source, (node) => {
    adapt(node, rules, prefix);
  });
  const parsed = new DOMParser().parseFromString(writeSvg(source), "image/svg+xml");
  const svg = parent.appendChild(parsed.firstChild as SVGElement);
  // Use the title. For an aria-label, Obsidian would show a tooltip that it cannot place on SVG.
  svg.querySelector(":scope > title")?.replaceChildren(shown.alt);
  const links = svg.querySelectorAll<SVGAElement>("a[data-href]");
  svg.setAttribute("role", links.length > 0 ? "group" : "img");
  for (const link of links) connect(link, shown, onOpen);
  return svg;
}

function adapt(node: SvgElement, rules: DarkRules, prefix: string): void {
  const { name, attributes } = node;
  const link = linkFromNote(node);
  delete attributes["xlink:href"];
  // With a real href, a click that we do not handle would navigate the whole app away.
  if (name !== "a") attributes.href = link?.replace(/^#/, `#${prefix}`);
  else if (link) Object.assign(attributes, { "data-href": link, role: "link", tabindex: "0" });
  attributes.id &&= prefix + attributes.id;
  for (const paint of PAINTS)
    attributes[paint] &&= attributes[paint].replace("url(#", `$&${prefix}`);
  // A dark rule would follow the system. As a custom property, styles.css decides when it applies.
  attributes.class &&= attributes.class.replace(/\S+/g, (className) => {
    const rule = rules.get(className);
    if (rule) attributes.style = `${attributes.style ?? ""}--dotpair-${rule.paint}:${rule.color};`;
    return rule ? `dotpair-${rule.paint}` : className;
  });
}

/** The id under which the Page preview plugin knows our links. */
export const HOVER_SOURCE = "dotpair";

/** Makes a link in a picture behave like a link in a note. */
function connect(link: SVGAElement, { host, note }: ShownDiagram, onOpen?: () => void): void {
  const { workspace } = host.app;
  const url = link.dataset.href ?? "";
  const wiki = readWikilink(url);
  const isWeb = !wiki && isRemote(url);
  const linktext = wiki ? wiki.path + wiki.part : decodePath(url);
  const open = (event: MouseEvent | KeyboardEvent): void => {
    event.preventDefault();
    event.stopPropagation();
    if (isWeb) {
      link.win.open(url.replace(/^\/\//, "https://"), "_blank", "noopener");
      return;
    }
    onOpen?.();
    warnOnFailure(workspace.openLinkText(linktext, note.path, Keymap.isModEvent(event)));
  };
  link.addEventListener("click", open);
  link.addEventListener("auxclick", (event) => {
    if (event.button === 1) open(event);
  });
  link.addEventListener("keydown", (event) => {
    if (event.key === "Enter") open(event);
  });
  if (isWeb) return;
  link.addEventListener("mouseover", (event) => {
    workspace.trigger("hover-link", {
      event,
      source: HOVER_SOURCE,
      hoverParent: note,
      targetEl: hoverTarget(link, event),
      linktext,
      sourcePath: note.path,
    });
  });
}

/**
 * Obsidian can attach a page preview only to an HTML element, and keeps it open while the pointer
 * is there. So each link gets one of its own, which covers a node, or the spot on an edge.
 */
function hoverTarget(link: SVGAElement, { clientX, clientY, target }: MouseEvent): Element {
  const known = link.querySelector("foreignObject > div");
  if (known === target && known) return known;
  link.querySelector("foreignObject")?.remove();
  const spot = new DOMPoint(clientX, clientY).matrixTransform(link.getScreenCTM()?.inverse());
  const { x, y, width, height } = link.closest(".node")
    ? link.getBBox()
    : new DOMRect(spot.x - 8, spot.y - 8, 16, 16);
  const frame = link.createSvg("foreignObject", { attr: { x, y, width, height } });
  return frame.appendChild(known ?? createDiv("dotpair-link"));
}
