import { attribute, type Graph } from "../dot/graph.ts";
import type { DefaultFills } from "../model/diagram.ts";
import { BUILT_IN_THEMES } from "../options/themes.ts";
import type { Style } from "./style.ts";

/**
 * `source` and `graph` are as the author wrote them. A theme is known by its attributes, because its
 * name is no part of a picture's name.
 */
export function defaultFillsOf(source: string, graph: Graph, style: Style): DefaultFills {
  const colors = Object.values(BUILT_IN_THEMES).flatMap(({ node, roles }) =>
    [
      [style.node.fillcolor, node?.fillcolor],
      ...Object.entries(style.roles).map(([name, role]) => [
        role.fillcolor,
        roles?.[name]?.fillcolor,
      ]),
    ].flatMap(([used, ours]) => (typeof used === "string" && used === ours ? [used] : [])),
  );
  const points = (source.includes("point") ? [...graph.nodes.values()] : []).filter(
    (node) =>
      attribute(node, "shape")?.text === "point" &&
      !attribute(node, "color") &&
      !attribute(node, "fillcolor"),
  );
  return {
    colors: colors.filter((color) => !source.toLowerCase().includes(color)),
    points: points.map(({ name }) => name.text),
  };
}
