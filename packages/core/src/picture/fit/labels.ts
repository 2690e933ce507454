import type { Value } from "../../dot/attributes.ts";
import { attribute, edgeCount, edgesOf, type Graph, type Part } from "../../dot/graph.ts";
import { isRecord, LABEL_ATTRIBUTES, nodeLabel, type Names } from "../../dot/label.ts";
import { setAttributes, type NewAttributes } from "../../dot/write.ts";
import { cached } from "../../model/collections.ts";
import type { Edit } from "../../text/edit.ts";
import { isAscii } from "../../text/encoding.ts";
import { DEFAULT_FONT, fontOf, type Font } from "./fonts.ts";
import { PLACEHOLDER_FONT, type LabelPlaceholders } from "./placeholders.ts";
import { mapRuns, type Replace, type TextStyle } from "./runs.ts";

/** The glyphs of these fonts are symbols, so no other font can replace them. */
const SYMBOL_FONT = /^(?:symbol|zapfdingbats)$/i;

/** Replaces labels with placeholders on each part whose text the engine would measure wrongly. */
export function fitEdits(graph: Graph, placeholders: LabelPlaceholders): Edit[] {
  const fonts = new Map<string, Font>();
  const fontFor = ({ fontname, bold, italic }: TextStyle): Font => {
    const font = cached(fonts, fontname, () => fontOf(fontname));
    return { ...font, bold: bold ?? font.bold, italic: italic ?? font.italic };
  };
  const mismeasured = (text: string, style: TextStyle): boolean =>
    !SYMBOL_FONT.test(style.fontname) && (!isAscii(text) || !fontFor(style).known);
  if (!mayNeedFitting(graph, mismeasured)) return [];

  return setAttributes(graph, (part) => {
    const wrong: string[] = [];
    mapLabels(part, graph, (text, style) => {
      if (mismeasured(text, style)) wrong.push(text);
      return text;
    });
    if (wrong.length === 0) return {};
    // A part's labels share one font, so all of them get placeholders.
    const labels = mapLabels(part, graph, (text, style) => placeholders.for(text, fontFor(style)));
    const ends = part.kind === "edge" && { labelfontname: PLACEHOLDER_FONT };
    return { ...labels, fontname: PLACEHOLDER_FONT, ...ends };
  });
}

/** A quick check that lets most graphs skip the work above. */
function mayNeedFitting(
  { assignments, nodes, root, subgraphs }: Graph,
  mismeasured: (text: string, style: TextStyle) => boolean,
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
  // The edges of one statement share their attributes, so they cannot have different placeholders.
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
    const record = isNodeLabel && isRecord(owner);
    const context = { names: namesIn(part, graph), fontname, record };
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
