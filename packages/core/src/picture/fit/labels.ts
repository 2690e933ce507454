import type { Value } from "../../dot/attributes.ts";
import { attribute, edgeCount, edgesOf, type Graph, type Part } from "../../dot/graph.ts";
import { isRecord, LABEL_ATTRIBUTES, nodeLabel, type Names } from "../../dot/label.ts";
import { setAttributes, type NewAttributes } from "../../dot/write.ts";
import { cached } from "../../model/collections.ts";
import type { Edit } from "../../text/edit.ts";
import { isAscii } from "../../text/encoding.ts";
import { DEFAULT_FONT, fontOf, type Font } from "./fonts.ts";
import { PLACEHOLDER_FONT, type LabelPlaceholders } from "./placeholders.ts";
import { mapRuns, type Replace, type Setting } from "./runs.ts";

/** Their letters are pictures, which no other font can stand in for. */
const SYMBOL_FONT = /^(?:symbol|zapfdingbats)$/i;

/** Swaps in stand-ins on each part that has text the engine would measure wrongly. */
export function fitEdits(graph: Graph, standIns: LabelPlaceholders): Edit[] {
  const fonts = new Map<string, Font>();
  const fontFor = ({ fontname, bold, italic }: Setting): Font => {
    const font = cached(fonts, fontname, () => fontOf(fontname));
    return { ...font, bold: bold ?? font.bold, italic: italic ?? font.italic };
  };
  const mismeasured = (text: string, setting: Setting): boolean =>
    !SYMBOL_FONT.test(setting.fontname) && (!isAscii(text) || !fontFor(setting).known);
  if (!mayNeedFitting(graph, mismeasured)) return [];

  return setAttributes(graph, (part) => {
    const wrong: string[] = [];
    mapLabels(part, graph, (text, setting) => {
      if (mismeasured(text, setting)) wrong.push(text);
      return text;
    });
    if (wrong.length === 0) return {};
    // A part's labels share its font, so all of them get stand-ins.
    const labels = mapLabels(part, graph, (text, setting) => standIns.for(text, fontFor(setting)));
    const ends = part.kind === "edge" && { labelfontname: PLACEHOLDER_FONT };
    return { ...labels, fontname: PLACEHOLDER_FONT, ...ends };
  });
}

/** A quick look, which spares most graphs the work above. */
function mayNeedFitting(
  { assignments, nodes, root, subgraphs }: Graph,
  mismeasured: (text: string, setting: Setting) => boolean,
): boolean {
  const suspect = (value?: Value): boolean => !!value && /[^ -%'-~\n\t]/.test(value.text);
  return (
    assignments.some(({ name, value }) =>
      name.endsWith("fontname")
        ? mismeasured("", { fontname: value.text })
        : value.html || suspect(value),
    ) || [...nodes.values(), root, ...subgraphs].some(({ name }) => suspect(name))
  );
}

const LABELS_OF = { graph: ["label"], node: ["label", "xlabel"], edge: LABEL_ATTRIBUTES };

function mapLabels(part: Part, graph: Graph, replace: Replace): NewAttributes {
  const { kind, owner } = part;
  const text = (name: string): string | undefined => {
    const value = attribute(owner, name)?.text;
    return value === "" ? undefined : value;
  };
  // The edges of one statement share their attributes, so each cannot have its own stand-in.
  const shared = kind === "edge" && edgeCount(owner) !== 1;
  if (shared && LABEL_ATTRIBUTES.some((name) => /\\[ETH]/.test(text(name) ?? ""))) return {};

  const labels: NewAttributes = {};
  for (const name of LABELS_OF[kind]) {
    const isNodeLabel = kind === "node" && name === "label";
    const label = isNodeLabel ? nodeLabel(owner) : attribute(owner, name);
    if (!label?.text) continue;
    const atEnd = name === "headlabel" || name === "taillabel";
    const fontname =
      (atEnd ? text("labelfontname") : undefined) ?? text("fontname") ?? DEFAULT_FONT;
    const context = {
      names: namesIn(part, graph),
      fontname,
      record: isNodeLabel && isRecord(owner),
    };
    labels[name] = { text: mapRuns(label, context, replace), html: label.html };
  }
  return labels;
}

function namesIn(part: Part, { root, directed }: Graph): Names {
  if (part.kind === "graph") return { G: part.owner.name?.text ?? "" };
  const G = root.name?.text ?? "";
  if (part.kind === "node") return { G, N: part.owner.name.text };
  const [ends] = edgesOf(part.owner);
  const [T, H] = ends?.map(({ node }) => node.name.text) ?? [];
  const withPorts = ends?.map(({ node, port }) => node.name.text + (port ? `:${port.text}` : ""));
  return { G, T, H, E: withPorts?.join(directed ? "->" : "--") };
}
