import type { Value } from "../../dot/attributes.ts";
import { attribute, edgeCount, edgesOf, isOn, type Graph, type Part } from "../../dot/graph.ts";
import { hasTable } from "../../dot/html.ts";
import {
  DEFAULT_FONT_SIZE,
  expandNames,
  isRecord,
  LABEL_ATTRIBUTES,
  nodeLabel,
  replaceLabelMath,
  withMarkedMath,
  type Names,
} from "../../dot/label.ts";
import { setAttributes, type NewAttributes } from "../../dot/write.ts";
import type { Edit } from "../../text/edit.ts";
import { isAscii } from "../../text/encoding.ts";
import { Formulas } from "../math/formulas.ts";
import { DEFAULT_FONT, fontOf, PLACEHOLDER_FONT, SYMBOL_FONT } from "./fonts.ts";
import { fitLine, rowsOf, type LabelSetting } from "./rows.ts";
import { mapLines, type Line, type Run } from "./runs.ts";

/** The room beside an edge's label, in ems, for both sides together. */
const EDGE_LABEL_ROOM = 1.1;

/** Replaces labels with placeholders on each part whose text the engine would get wrong. */
export function fitEdits(graph: Graph, setting: LabelSetting): Edit[] {
  const { formulas, wrapLabels, cleanTheme } = setting;
  const mismeasured = ({ text, style: { fontname, script } }: Run): boolean =>
    !SYMBOL_FONT.test(fontname) &&
    (!isAscii(text) ||
      text.includes("\t") ||
      script !== undefined ||
      !fontOf(fontname).known ||
      (formulas !== undefined && text.includes("$")));
  if (!formulas && wrapLabels === 0 && !cleanTheme && !mayNeedFitting(graph)) return [];
  const names = graph.assignments.flatMap(({ name, value }) =>
    value.text.includes("\\L") && !LABEL_ATTRIBUTES.includes(name) ? name : [],
  );
  const usingLabel = [...new Set(names)];

  return setAttributes(graph, (part) => {
    const hasRoom = cleanTheme && needsRoom(part);
    const wrong: Line[] = [];
    mapLabels(part, graph, formulas, (line) => {
      const wraps = wrapLabels > 0 && rowsOf(line, setting).length > 1;
      if (hasRoom || wraps || line.runs.some(mismeasured)) wrong.push(line);
      return [];
    });
    if (wrong.length === 0) return {};
    // A part's labels share one font, so all of them get placeholders.
    const labels = mapLabels(part, graph, formulas, (line, label) =>
      fitLine(line, setting, hasRoom ? { label, ems: EDGE_LABEL_ROOM } : undefined),
    );
    const ends = part.kind === "edge" && { labelfontname: PLACEHOLDER_FONT };
    // In a link or tooltip, the engine would put the placeholder for `\L`.
    for (const name of usingLabel) {
      const value = attribute(part.owner, name);
      if (value) labels[name] = expandNames(value.text, { L: namesFor(part, graph).L });
    }
    return { ...labels, fontname: PLACEHOLDER_FONT, ...ends };
  });
}

/** A table has its own padding, and a label that a line ties to its edge must stay in its place. */
function needsRoom({ kind, owner }: Part): boolean {
  if (kind !== "edge" || SYMBOL_FONT.test(attribute(owner, "fontname")?.text ?? "")) return false;
  const labels = LABEL_ATTRIBUTES.flatMap((name) => attribute(owner, name) ?? []);
  return !isOn(owner, "decorate") && !labels.some(({ html, text }) => html && hasTable(text));
}

/** A quick check that lets most graphs skip the work above. */
function mayNeedFitting({ assignments, nodes, root, subgraphs }: Graph): boolean {
  const suspect = (value?: Value): boolean => !!value && /[^ -%'-~\n]/.test(value.text);
  return (
    assignments.some(({ name, value }) =>
      name.endsWith("fontname") ? !fontOf(value.text).known : value.html || suspect(value),
    ) || [...nodes.values(), root, ...subgraphs].some(({ name }) => suspect(name))
  );
}

const LABELS_OF = { graph: ["label"], node: ["label", "xlabel"], edge: LABEL_ATTRIBUTES };

function mapLabels(
  part: Part,
  graph: Graph,
  formulas: Formulas | undefined,
  replace: (line: Line, label: string) => string[],
): NewAttributes {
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
    const styled = (key: string): string | undefined =>
      (atEnd ? text(`label${key}`) : undefined) ?? text(key);
    const style = {
      fontname: styled("fontname") ?? DEFAULT_FONT,
      size: parseFloat(styled("fontsize") ?? "") || DEFAULT_FONT_SIZE,
    };
    const names = name === "label" ? ownNames(part, graph) : namesFor(part, graph);
    const context = {
      names: formulas ? withMarkedMath(names, formulas.mark) : names,
      style,
      record: isNodeLabel && isRecord(owner),
    };
    const marked = formulas ? { ...label, text: replaceLabelMath(label, formulas.mark) } : label;
    labels[name] = {
      text: mapLines(marked, context, (line) => replace(line, name)),
      html: label.html,
    };
  }
  return labels;
}

function namesFor(part: Part, graph: Graph): Names {
  const names = ownNames(part, graph);
  const label = part.kind === "node" ? nodeLabel(part.owner) : attribute(part.owner, "label");
  return { ...names, L: label && expandNames(label.text, names) };
}

function ownNames(part: Part, { root, directed }: Graph): Names {
  if (part.kind === "graph") return { G: part.owner.name?.text ?? "" };
  const G = root.name?.text ?? "";
  if (part.kind === "node") return { G, N: part.owner.name.text };
  const [ends] = edgesOf(part.owner);
  const [T, H] = ends?.map(({ node }) => node.name.text) ?? [];
  const withPorts = ends?.map(({ node, port }) => node.name.text + (port ? `:${port.text}` : ""));
  return { G, T, H, E: withPorts?.join(directed ? "->" : "--") };
}
