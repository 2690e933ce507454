import { decodeEntities } from "../text/entities.ts";
import type { Value } from "./attributes.ts";
import { attribute, type Attributed, type Graph, type GraphNode } from "./graph.ts";
import { htmlPieces } from "./html.ts";

export const LABEL_ATTRIBUTES = ["label", "xlabel", "headlabel", "taillabel"];

/** What `\N`, `\G`, `\E`, `\T` and `\H` stand for in a label. */
export type Names = Partial<Record<string, string>>;

export function expandNames(label: string, names: Names): string {
  return label.replace(/\\([^])/g, (whole, letter: string) => names[letter] ?? whole);
}

/** A node without a label shows its name. */
export function nodeLabel(node: GraphNode): Value {
  return attribute(node, "label") ?? { ...node.name, text: "\\N", html: false };
}

export function isRecord(node: Attributed): boolean {
  return /^M?record$/.test(attribute(node, "shape")?.text ?? "");
}

/** The words that a label shows, on one line. */
export function labelWords(label: Value | undefined, names: Names, record = false): string {
  if (!label) return "";
  if (!label.html && !record && /^\w+(?: \w+)*$/.test(label.text)) return label.text;
  let text = expandNames(label.text, names);
  if (label.html) {
    const gap = (name: string): string => (/^(?:br|td)$/.test(name) ? " " : "");
    text = htmlPieces(text)
      .map((piece) => (piece.type === "text" ? piece.text : gap(piece.name)))
      .join("");
  } else {
    text = text.replace(record ? /\\[^]|<[^<>]*>|[{}|]/g : /\\[^]/g, (found) =>
      /^\\[^nlr]$/.test(found) ? found.slice(1) : " ",
    );
  }
  return decodeEntities(text).replace(/\s+/g, " ").trim();
}

/** Returns the graph's label, or its name if it has no label. */
export function graphTitle({ root }: Graph): string {
  const name = root.name?.text ?? "";
  return labelWords(attribute(root, "label"), { G: name }) || name.replace(/\s+/g, " ").trim();
}
