import { partsOf, type Graph } from "../../dot/graph.ts";
import { writeAttributes, type AttributeTexts } from "../../dot/write.ts";
import { classesOf, type Style } from "./style.ts";

const MAX_PER_ROW = 6;
const SMALL = { fontsize: "10", height: "0.3", width: "0.6" };
const SMALL_EDGE = { fontsize: SMALL.fontsize, minlen: "2" };
const LINE_END = { shape: "point", style: "invis", width: "0" };

/**
 * Writes the legend of a diagram's roles as a separate graph. Because it has its own layout, it
 * moves nothing in the diagram and works with every engine.
 */
export function legendDot(graph: Graph, style: Style): string {
  const shapes = partsOf(graph).filter(({ kind }) => kind !== "edge");
  const onShapes = new Set(shapes.flatMap(classesOf));
  const roles = Object.entries(style.roles).sort(
    ([a], [b]) => Number(onShapes.has(b)) - Number(onShapes.has(a)),
  );

  const entries = roles.map(([role, attributes], index) => {
    const look: AttributeTexts = {
      ...attributes,
      label: role.replaceAll("\\", "\\\\"),
      class: role,
    };
    // The names of the entry's leftmost and rightmost nodes.
    const [first, last] = [`key${index}`, `key${index}end`];
    if (onShapes.has(role)) {
      const node = writeAttributes({ ...style.node, ...look, ...SMALL });
      return { first, last: first, dot: first + node };
    }
    const dir = graph.directed ? "forward" : "none";
    const edge = writeAttributes({ dir, ...style.edge, ...look, ...SMALL_EDGE });
    const dot = `${first},${last}${writeAttributes(LINE_END)};${first}->${last}${edge}`;
    return { first, last, dot };
  });

  // Invisible edges keep the entries in order, in rows of about the same length.
  const length = Math.ceil(entries.length / Math.ceil(entries.length / MAX_PER_ROW));
  const rows = entries.map(({ first, last, dot }, index) => {
    const startsRow = index % length === 0;
    const before = startsRow ? entries[index - length]?.first : entries[index - 1]?.last;
    const link = before ? `${before}->${first}[style=invis]` : "";
    return `${dot};${link}{rank=same;${startsRow ? "" : (before ?? "")} ${first} ${last}}`;
  });

  const frame = writeAttributes({
    label: "Legend",
    labeljust: "l",
    fontname: style.node.fontname ?? "Times-Roman",
    fontsize: SMALL.fontsize,
    fontcolor: graph.root.get("fontcolor")?.text ?? "black",
    color: "#a3a3a3",
    style: "rounded",
  });
  const page = writeAttributes({ bgcolor: "transparent", nodesep: "0.18", ranksep: "0.1" });
  return `digraph legend{graph${page};subgraph cluster_legend{graph${frame};${rows.join("")}}}`;
}
