import { attribute, type Graph } from "../dot/graph.ts";
import type { DefaultPaints } from "../model/diagram.ts";
import type { Attributes } from "../options/options.ts";
import { BUILT_IN_THEMES, CLEAN_FILLS, isClean } from "../options/themes.ts";
import { KINDS, type AttributeTexts, type Style } from "./style.ts";

/**
 * `source` and `graph` are as the author wrote them. A theme is known by its attributes, because its
 * name is no part of a picture's name.
 */
export function defaultPaintsOf(source: string, graph: Graph, style: Style): DefaultPaints {
  const shared = (used: AttributeTexts, ours: Attributes = {}): string[] =>
    Object.entries(used).flatMap(([name, value]) =>
      name.endsWith("color") && value === ours[name] ? value : [],
    );
  const colors = Object.values(BUILT_IN_THEMES).flatMap((theme) => [
    ...KINDS.flatMap((kind) => shared(style[kind], theme[kind])),
    ...Object.entries(style.roles).flatMap(([name, role]) => shared(role, theme.roles?.[name])),
  ]);
  // The SVG gives a colour's opacity apart from it.
  if (isClean(style)) colors.push(...Object.values(CLEAN_FILLS).map((fill) => fill.slice(0, 7)));
  const points = (source.includes("point") ? [...graph.nodes.values()] : []).filter(
    (node) =>
      attribute(node, "shape")?.text === "point" &&
      !attribute(node, "color") &&
      !attribute(node, "fillcolor"),
  );
  return {
    colors: [...new Set(colors)].filter((color) => !source.toLowerCase().includes(color)),
    points: points.map(({ name }) => name.text),
  };
}
