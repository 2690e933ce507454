// The CSS that turns a picture dark. A class is named after its one rule, so pictures that are
// inlined in one page cannot disturb each other.

import { elementsIn, svgElement, textOf, type SvgElement } from "./svg.ts";

/** Maps each class name to the attribute and colour that it sets in the dark scheme. */
export type DarkRules = Map<string, { paint: string; color: string }>;

const RULE = /\.(dp-\w+)\{(fill|stroke|stop-color):(#[\da-f]+)\}/g;

/** Gives an element the class that sets one of its paints to a `#rrggbb` colour in the dark. */
export function addDarkRule(
  rules: DarkRules,
  node: SvgElement,
  paint: string,
  color: string,
): void {
  const name = `dp-${paint === "stop-color" ? "g" : paint.charAt(0)}${color.slice(1)}`;
  rules.set(name, { paint, color });
  node.attributes.class = node.attributes.class ? `${node.attributes.class} ${name}` : name;
}

export function writeDarkRules(rules: DarkRules): SvgElement {
  const css = Array.from(rules, ([name, { paint, color }]) => `.${name}{${paint}:${color}}`);
  return svgElement("style", {}, [`@media (prefers-color-scheme:dark){${css.join("")}}`]);
}

/** Reads a picture's dark rules, for a host that inlines it and has its own dark-mode switch. */
export function readDarkRules(svg: SvgElement): DarkRules {
  const style = elementsIn(svg).find(({ name }) => name === "style");
  const rules = (style ? textOf(style) : "").matchAll(RULE);
  return new Map(
    Array.from(rules, ([, name = "", paint = "", color = ""]) => [name, { paint, color }]),
  );
}
