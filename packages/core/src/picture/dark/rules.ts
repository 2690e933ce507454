import { elementsIn, textOf, type SvgElement } from "../svg.ts";

/** Maps each class name to the attribute and colour that it sets in the dark scheme. */
export type DarkRules = Map<string, { paint: string; color: string }>;

const RULE = /\.(dp-\w+)\{(fill|stroke|stop-color):(#[\da-f]+)\}/g;

/** Reads a picture's dark rules, for a host that inlines it and has its own dark-mode switch. */
export function readDarkRules(svg: SvgElement): DarkRules {
  const style = elementsIn(svg).find(({ name }) => name === "style");
  const rules = (style ? textOf(style) : "").matchAll(RULE);
  return new Map(
    Array.from(rules, ([, name = "", paint = "", color = ""]) => [name, { paint, color }]),
  );
}
