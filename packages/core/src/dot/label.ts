import { applyEdits } from "../text/edit.ts";
import { decodeEntities } from "../text/entities.ts";
import type { Assignment, Attributed, Graph, GraphNode, Part, Value } from "./graph.ts";
import { htmlPieces } from "./html.ts";

/** In points. */
export const DEFAULT_FONT_SIZE = 14;
export const LABEL_ATTRIBUTES = ["label", "xlabel", "headlabel", "taillabel"];
const OTHER_LABELS = { graph: ["label"], node: ["xlabel"], edge: LABEL_ATTRIBUTES };

export interface Label extends Assignment {
  /** Whether braces and bars divide it into fields. */
  record: boolean;
}

export function labelsOf(part: Part): Label[] {
  const labels = part.kind === "node" ? [nodeLabel(part)] : [];
  for (const name of OTHER_LABELS[part.kind]) {
    const value = part.get(name);
    if (value) labels.push({ name, value, record: false });
  }
  return labels;
}

/** A node without a label shows its name. */
export function nodeLabel(node: GraphNode): Label {
  const value = node.get("label") ?? { ...node.name, text: "\\N", html: false };
  return { name: "label", value, record: isRecord(node) };
}

/** Every label that the DOT writes out, whether or not a part ends up with it. */
export function writtenLabels({ assignments }: Graph): Value[] {
  return assignments.flatMap(({ name, value }) => (LABEL_ATTRIBUTES.includes(name) ? value : []));
}

/** What `\N`, `\G`, `\E`, `\T` and `\H` stand for in a label. */
export type Names = Partial<Record<string, string>>;

export function expandNames(label: string, names: Names): string {
  return label.replace(/\\([^])/g, (whole, letter: string) => names[letter] ?? whole);
}

export function isRecord(node: Attributed): boolean {
  return /^M?record$/.test(node.text("shape"));
}

/** The words that a label shows, on one line. With `math`, its formulas stay TeX. */
export function labelWords(
  label: Value | undefined,
  names: Names,
  math: boolean,
  record = false,
): string {
  if (!label) return "";
  const formulas: string[] = [];
  const mark = ({ tex }: MathSource): string => mathMark(formulas.push(`$${tex}$`) - 1);
  let text = math
    ? expandNames(replaceLabelMath(label, mark), withMarkedMath(names, mark))
    : expandNames(label.text, names);
  if (label.html) {
    const gap = (name: string): string => (/^(?:br|td)$/.test(name) ? " " : "");
    text = htmlPieces(text)
      .map((piece) => (piece.type === "text" ? piece.text : gap(piece.name)))
      .join("");
    if (record) text = text.replace(/\\([{}|])|[{}|]/g, (_, sign?: string) => sign ?? " ");
  } else {
    text = text.replace(record ? /\\[^]|<[^<>]*>|[{}|]/g : /\\[^]/g, (found) =>
      /^\\[^nlr]$/.test(found) ? found.slice(1) : " ",
    );
  }
  return decodeEntities(text)
    .replace(MATH_MARK, (found, index: string) => formulas[Number(index)] ?? found)
    .replace(/\s+/g, " ")
    .trim();
}

/** A formula in a label. */
export interface MathSource {
  /** With its dollar signs, as it stands in the label. */
  written: string;
  tex: string;
  display: boolean;
}

// The rule starts from Pandoc's: no space just inside the signs, and no digit after them. It also
// leaves "($)", "5$|6$" and "$HOME/$USER" as text.
const FORMULA =
  /\\[^]|\d\$[|/]|\$\$((?:\\[^]|[^\\$])+)\$\$|\$(?![\s),;])((?:\\[^]|[^\\$])*?(?:\\[^]|[^\s\\$/]))\$(?!\d)/g;
const HAS_ROWS = /\\(?:begin|substack|[a-z]?matrix|cases|displaylines)/;

/** Replaces each formula in a label's text. DOT's escapes mean nothing inside a formula. */
function replaceMath(text: string, replace: (source: MathSource) => string): string {
  return text.replace(FORMULA, (written, display?: string, inline?: string) => {
    const typed = display ?? inline;
    if (typed === undefined) return written;
    return replace({ written, tex: texOf(typed), display: display !== undefined });
  });
}

function texOf(typed: string): string {
  // Some people double their backslashes, as they must for other tools. But beside single ones, or
  // before a space, two backslashes end a row.
  const hasRows = HAS_ROWS.test(typed.replaceAll("\\\\", ""));
  const tex = hasRows
    ? typed
    : typed.replace(/(\\{4})|\\\\(?!\s)/g, (_, row?: string) => (row ? "\\\\" : "\\"));
  // Nobody means a percent sign in a label to start a comment.
  return tex.replace(/\\[^]|%/g, (found) => (found === "%" ? "\\%" : found));
}

/** Noncharacters, which no text holds, mark the place of a formula while a label is taken apart. */
export const MATH_MARK = /\ufdd0(\d+)\ufdd1/g;

export function mathMark(index: number): string {
  return `\ufdd0${index}\ufdd1`;
}

/** A node's name is its label by default, so names hold formulas too. */
export function withMarkedMath(names: Names, mark: (source: MathSource) => string): Names {
  return Object.fromEntries(
    Object.entries(names).map(([letter, name]) => [letter, name && replaceMath(name, mark)]),
  );
}

/** Replaces each formula in a label. In an HTML label, a formula holds no tag. */
export function replaceLabelMath(
  { text, html }: Value,
  replace: (source: MathSource) => string,
): string {
  if (!html) return replaceMath(text, replace);
  const decoded = (source: MathSource): string =>
    replace({ ...source, tex: decodeEntities(source.tex) });
  const edits = htmlPieces(text).flatMap((piece) =>
    piece.type === "text"
      ? { ...piece, text: replaceMath(piece.text, decoded).replaceAll("\\$", "$") }
      : [],
  );
  return applyEdits(text, edits);
}
