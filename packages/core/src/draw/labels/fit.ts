// Finds the labels that the engine would get wrong, and gives it placeholders for them. One of the
// author's lines may become several rows: if it is wrapped, or has a tall formula.

import { edgeCount, edgesOf, type Graph, type Part } from "../../dot/graph.ts";
import { hasTable } from "../../dot/html.ts";
import {
  DEFAULT_FONT_SIZE,
  expandNames,
  LABEL_ATTRIBUTES,
  labelsOf,
  nodeLabel,
  replaceLabelMath,
  withMarkedMath,
  type Names,
} from "../../dot/label.ts";
import { setAttributes, type NewAttributes } from "../../dot/write.ts";
import type { Diagram } from "../../model/diagram.ts";
import type { Edit } from "../../text/edit.ts";
import { isAscii } from "../../text/encoding.ts";
import { expandTabs } from "../../text/format.ts";
import { Formulas } from "../math/formulas.ts";
import { DEFAULT_FONT, fontOf, graphemes, PLACEHOLDER_FONT, SYMBOL_FONT } from "./fonts.ts";
import { mapLines, type Line, type TextRun } from "./lines.ts";
import type { LabelPlaceholders } from "./placeholders.ts";
import { wrap } from "./wrap.ts";

/** What decides a diagram's labels, beside its DOT. */
interface LabelSetting extends Pick<Diagram, "wrapLabels" | "cleanTheme"> {
  placeholders: LabelPlaceholders;
  formulas: Formulas | undefined;
}

/** The room that the engine gives a line, in ems. It sets HTML lines of mixed styles closer. */
const ROOM = { plain: { above: 0.9, below: 0.3 }, html: { above: 0.83, below: 0.17 } };
/** A formula may stick out of its line by this much on each side. */
const OVERHANG = 0.08;
const TEXT_HEIGHT = 0.7;
const TEXT_DEPTH = 0.2;
const CHARACTERS_PER_EM = 2;
const RIGHT_TO_LEFT =
  /^\P{L}*[\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}]/u;
/** The room beside an edge's label, in ems, for both sides together. */
const EDGE_LABEL_ROOM = 1.1;

/** Replaces labels with placeholders on each part whose text the engine would get wrong. */
export function fitEdits(graph: Graph, setting: LabelSetting): Edit[] {
  const { formulas, wrapLabels, cleanTheme } = setting;
  const mismeasured = ({ text, style: { fontname, script } }: TextRun): boolean =>
    !SYMBOL_FONT.test(fontname) &&
    (!isAscii(text) ||
      text.includes("\t") ||
      script !== undefined ||
      !fontOf(fontname).known ||
      (formulas !== undefined && text.includes("$")));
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
      fitLine(line, setting, hasRoom ? label : undefined),
    );
    const ends = part.kind === "edge" && { labelfontname: PLACEHOLDER_FONT };
    // In a link or tooltip, the engine would put the placeholder for `\L`.
    for (const name of usingLabel) {
      const value = part.get(name);
      if (value) labels[name] = expandNames(value.text, { L: namesFor(part, graph).L });
    }
    return { ...labels, fontname: PLACEHOLDER_FONT, ...ends };
  });
}

/** A table has its own padding, and a label that a line ties to its edge must stay in its place. */
function needsRoom(part: Part): boolean {
  if (part.kind !== "edge" || SYMBOL_FONT.test(part.text("fontname"))) return false;
  return !part.isOn("decorate") && !labelsOf(part).some(({ value }) => hasTable(value));
}

function mapLabels(
  part: Part,
  graph: Graph,
  formulas: Formulas | undefined,
  replace: (line: Line, label: string) => string[],
): NewAttributes {
  const written = labelsOf(part).filter(({ value }) => value.text);
  // The edges of one statement share their attributes, so they cannot have different placeholders.
  const shared = part.kind === "edge" && edgeCount(part) !== 1;
  if (shared && written.some(({ value }) => /\\[ETH]/.test(value.text))) return {};

  const labels: NewAttributes = {};
  for (const { name, value, record } of written) {
    const atEnd = name === "headlabel" || name === "taillabel";
    const styled = (key: string): string => (atEnd && part.text(`label${key}`)) || part.text(key);
    const fontname = styled("fontname") || DEFAULT_FONT;
    const style = { fontname, size: parseFloat(styled("fontsize")) || DEFAULT_FONT_SIZE };
    const plainNames = name === "label" ? ownNames(part, graph) : namesFor(part, graph);
    const names = formulas ? withMarkedMath(plainNames, formulas.mark) : plainNames;
    const marked = formulas ? replaceLabelMath(value, formulas.mark) : value.text;
    const context = { names, style, record, html: value.html };
    const text = mapLines(marked, context, (line) => replace(line, name));
    labels[name] = { text, html: value.html };
  }
  return labels;
}

function namesFor(part: Part, graph: Graph): Names {
  const names = ownNames(part, graph);
  const label = part.kind === "node" ? nodeLabel(part).value : part.get("label");
  return { ...names, L: label && expandNames(label.text, names) };
}

function ownNames(part: Part, { root, directed }: Graph): Names {
  if (part.kind === "graph") return { G: part.name?.text ?? "" };
  const G = root.name?.text ?? "";
  if (part.kind === "node") return { G, N: part.name.text };
  const [ends] = edgesOf(part);
  const [T, H] = ends?.map(({ node }) => node.name.text) ?? [];
  const withPorts = ends?.map(({ node, port }) => node.name.text + (port ? `:${port.text}` : ""));
  return { G, T, H, E: withPorts?.join(directed ? "->" : "--") };
}

/** Splits a line where it must wrap. Each row has the same runs as the line, some of them empty. */
function rowsOf({ runs, lineBreak }: Line, { formulas, wrapLabels }: LabelSetting): TextRun[][] {
  const spaced = runs.map(({ text, style }) => ({ text: expandTabs(text), style }));
  if (wrapLabels === 0) return [spaced];
  const lengthOf = (text: string): number =>
    (formulas?.split(text) ?? [text]).reduce(
      (sum, segment) =>
        sum +
        (typeof segment === "string"
          ? graphemes(segment).length
          : segment.width * CHARACTERS_PER_EM),
      0,
    );
  const whole = spaced.map(({ text }) => text).join("");
  // Spaces before a centred line are padding, and no indent.
  const [indent = ""] = /\\l|left/i.test(lineBreak) ? (/^ */.exec(whole) ?? []) : [];
  return wrap(whole, wrapLabels, indent.length, lengthOf).map(({ start, end }) => {
    let offset = 0;
    return spaced.map(({ text, style }) => {
      const piece = text.slice(Math.max(0, start - offset), Math.max(0, end - offset));
      const startsRow = start > 0 && start >= offset && piece !== "";
      offset += text.length;
      return { text: startsRow ? indent + piece : piece, style };
    });
  });
}

/** Gives each of a line's runs as placeholders, with the line breaks that its rows need. */
function fitLine(line: Line, setting: LabelSetting, movable?: string): string[] {
  const { placeholders, formulas } = setting;
  const rtl = RIGHT_TO_LEFT.test(line.runs.map(({ text }) => text).join(""));
  const replacements = line.runs.map(() => "");
  const rows = rowsOf(line, setting);
  for (const row of rows) {
    const last = row.reduce((found, { text }, index) => (text ? index : found), 0);
    const { spacers, drop } = roomFor(row, row[last]?.style.size ?? 1, line, formulas);
    for (const [index, { text, style }] of row.entries()) {
      const room = movable && index === last ? EDGE_LABEL_ROOM : 0;
      const place = (shown: string): string =>
        placeholders.for({ text: shown, style, drop, rtl, room, movable });
      let written = text && place(text);
      if (index === last) {
        if (spacers > 0) written += (line.lineBreak + place("")).repeat(spacers);
        if (row !== rows.at(-1)) written += line.lineBreak;
      }
      replacements[index] = (replacements[index] ?? "") + written;
    }
  }
  return replacements;
}

/**
 * The engine gives every line the same height, so a tall formula needs empty lines below its row.
 * The row then drops by some points, into the middle of that room.
 */
function roomFor(
  row: TextRun[],
  spacerSize: number,
  { html }: Line,
  formulas: Formulas | undefined,
): { spacers: number; drop: number } {
  const { above, below } = html ? ROOM.html : ROOM.plain;
  let [size, height, depth] = [0, 0, 0];
  for (const { text, style } of row) {
    for (const segment of formulas?.split(text) ?? []) {
      const isText = typeof segment === "string";
      size = Math.max(size, style.size);
      height = Math.max(height, (isText ? TEXT_HEIGHT : segment.height) * style.size);
      depth = Math.max(depth, (isText ? TEXT_DEPTH : segment.depth) * style.size);
    }
  }
  const tooHigh = height - (above + OVERHANG) * size;
  const tooDeep = depth - (below + OVERHANG) * size;
  const pitch = (above + below) * spacerSize;
  const spacers = Math.max(0, Math.ceil((tooHigh + tooDeep) / pitch));
  if (spacers === 0) return { spacers, drop: Math.max(0, tooHigh) - Math.max(0, tooDeep) };
  return { spacers, drop: (spacers * pitch + tooHigh - tooDeep) / 2 };
}
