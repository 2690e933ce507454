// The attributes of the theme `clean` that depend on what the author wrote. Like the theme's fixed
// attributes, they must never change.

import type { Graph, Part } from "../../dot/graph.ts";
import { hasTable } from "../../dot/html.ts";
import type { AttributeTexts } from "../../dot/write.ts";
import { CLEAN_FILLS, CLEAN_OUTLINE } from "../../options/themes.ts";

/** Gives an attribute's value if the DOT, a role or the user's defaults set one. */
type Written = (name: string) => string | undefined;

const BOX = /^(?:box|rect|rectangle|square|M?record)$/;
const UNFRAMED = /^(?:plain|plaintext|none|underline|point)$/;
/** Their labels have room enough in the corners. */
const POINTED = /^(?:M?diamond|(?:inv)?(?:triangle|trapezium)|parallelogram)$/;
const NO_COLOR = /^(?:white|#f{3,6}|transparent|invis|none|#\w{6}00)$/i;

/** Returns the function that gives a part its attributes. */
export function cleanAttributes(graph: Graph): (part: Part, written: Written) => AttributeTexts {
  const nodes = [...graph.nodes.values()];
  const nodeAttributes = nodeAttributesAmong(nodes);
  // Beside large text, the theme's edge labels and arrowheads would be lost.
  const large = nodes.filter((node) => Number(node.text("fontsize")) > 14);
  const forEdges: AttributeTexts =
    large.length * 2 > nodes.length ? { fontsize: "14", arrowsize: "1" } : {};
  return (part, written) => {
    if (part.kind === "edge") return unlessWritten(written, forEdges);
    if (part.kind === "node") return nodeAttributes(part, written);
    return part === graph.root ? {} : clusterAttributes(written, graph);
  };
}

function unlessWritten(written: Written, attributes: AttributeTexts): AttributeTexts {
  return Object.fromEntries(Object.entries(attributes).filter(([name]) => !written(name)));
}

function styleWith(style: string, more: Record<string, boolean>): string {
  const added = Object.keys(more).filter((name) => more[name] && !style.includes(name));
  return [style, ...added].filter(Boolean).join(",");
}

function nodeAttributesAmong(nodes: Part[]): (part: Part, written: Written) => AttributeTexts {
  const anyNode = (name: string, value: RegExp, among = nodes): boolean =>
    among.some((node) => node.isVisible() && value.test(node.text(name)));
  const boxes = nodes.filter((node) => BOX.test(node.text("shape")));
  // If some nodes are `filled`, boxes or rounded boxes, the others are meant to look different.
  const hasFilled = anyNode("style", /filled/);
  const hasBoxes = anyNode("shape", /^(?:box|rect|rectangle)$/);
  const hasRounded = anyNode("shape", /^Mrecord$/) || anyNode("style", /rounded/, boxes);

  return (part, written) => {
    const style = written("style") ?? "";
    const label = part.get("label");
    const isFilled = /filled|radial|striped|wedged/.test(style);
    const hasOwnFrame =
      !!(written("image") ?? written("shapefile")) ||
      (!!label && hasTable(label) && !isBorderless(label.text));
    const isEllipse = style.includes("wedged") || (hasBoxes && !written("class"));
    const shape =
      written("shape") ?? (hasOwnFrame && !isFilled ? "none" : isEllipse ? "ellipse" : "box");
    // Where `filled` is what picks out some nodes, it must go on doing so.
    const look: AttributeTexts = { shape, style };
    const isMarked = part.text("style").includes("filled") && shape !== "point";
    if (isMarked && !written("fillcolor") && !written("color")) look.fillcolor = CLEAN_FILLS.marked;
    if (UNFRAMED.test(shape) || hasOwnFrame || written("peripheries") === "0")
      return hasOwnFrame && !isFilled && !written("shape")
        ? { ...look, ...unlessWritten(written, { margin: "0" }) }
        : look;

    const isBox = BOX.test(shape);
    const isSquare = hasRounded && !!written("shape") && shape !== "Mrecord";
    const rounded = isBox && !isSquare && !/striped|diagonals/.test(style);
    const hides = NO_COLOR.test(written("color") ?? "") || written("penwidth") === "0";
    // A `rounded` for many nodes is meant for the boxes among them.
    const kept = isBox || part.own.get("style") ? style : style.replace(/rounded\s*,?/, "");
    look.style = styleWith(kept, { rounded, filled: !isFilled && !hides });
    if (hasFilled && !isFilled && part.inherited("fillcolor") && !part.own.get("fillcolor"))
      look.fillcolor = CLEAN_FILLS.node;
    if (POINTED.test(shape)) return { ...look, ...unlessWritten(written, { margin: "0.05,0.06" }) };
    if (!isBox || written("width") || written("height") || written("fixedsize")) return look;
    return { ...look, ...unlessWritten(written, { margin: "0.16,0.08", height: "0.42" }) };
  };
}

/** Such a table only arranges text, so it needs the node's box. */
function isBorderless(table: string): boolean {
  return (
    /\sborder\s*=\s*["']0/i.test(table) && !/(?:border\s*=\s*["'][1-9]|bgcolor|<img)/i.test(table)
  );
}

function clusterAttributes(written: Written, { root }: Graph): AttributeTexts {
  const page = root.get("bgcolor")?.text;
  // The engine mirrors the titles of such a graph.
  const labeljust = root.get("rankdir")?.text === "RL" ? "r" : "l";
  const style = written("style") ?? "";
  // A cluster inherits the page's colour.
  const hasBackground = written("bgcolor") !== undefined && written("bgcolor") !== page;
  const isFilled = /filled|radial|striped/.test(style);
  const hasFill = hasBackground || (isFilled && !!(written("fillcolor") ?? written("color")));
  const hides =
    NO_COLOR.test(written("pencolor") ?? written("color") ?? "") ||
    [written("peripheries"), written("penwidth")].includes("0");
  const filled = !hasFill && !hides;
  // Dots and dashes in the pale colour of a solid border would be lost beside the tint.
  const isFaint = /dotted|dashed/.test(style) && !written("color");
  return {
    ...(isFaint && unlessWritten(written, { pencolor: CLEAN_OUTLINE })),
    ...unlessWritten(written, { labeljust, margin: "12", fontname: "Helvetica-Bold" }),
    ...(filled && unlessWritten(written, { fillcolor: CLEAN_FILLS.cluster })),
    style: styleWith(style, { rounded: !style.includes("striped"), filled }),
  };
}
