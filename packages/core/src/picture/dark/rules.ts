import { elementsIn, textOf, type SvgElement } from "../svg.ts";

/** The paint that an element takes in the dark, by the class that asks for it. */
export type DarkRules = Map<string, { paint: string; color: string }>;

const RULE = /\.(dp-\w+)\{(fill|stroke|stop-color):(#[\da-f]+)\}/g;

/** A picture's dark rules, for a host that inlines it and has a switch of its own. */
export function readDarkRules(svg: SvgElement): DarkRules {
  const style = elementsIn(svg).find(({ name }) => name === "style");
  const rules = (style ? textOf(style) : "").matchAll(RULE);
  return new Map(
    Array.from(rules, ([, name = "", paint = "", color = ""]) => [name, { paint, color }]),
  );
}
