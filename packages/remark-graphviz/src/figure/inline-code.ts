// Inline code that is a diagram: `dot: digraph { a -> b }`.

import { isDiagramLanguage, type FenceText, type Settings } from "@dotpair/core";
import type { InlineCode, Nodes, Root } from "mdast";
import { visitParents } from "unist-util-visit-parents";
import { isLink } from "./element.ts";

// Only a whole graph counts, so that `dot: command not found` stays what it is.
const DIAGRAM = /^([\w+-]+):\s*((?:strict\s+)?(?:di)?graph\b[^{]*\{.*)$/is;

/** Pixels of the picture to one em of the text, at which labels are about as large as that text. */
const PIXELS_PER_EM = 20;

export interface CodeDiagram extends FenceText {
  code: InlineCode;
  inLink: boolean;
}

export function mayBeCodeDiagram(node: Nodes): boolean {
  return node.type === "inlineCode" && DIAGRAM.test(node.value);
}

/** Finds diagrams in inline code. Each is described as the fence that would say the same. */
export function findCodeDiagrams(tree: Root, settings: Settings): CodeDiagram[] {
  if (!settings.inlineCode) return [];
  const found: CodeDiagram[] = [];
  visitParents(tree, "inlineCode", (code, ancestors) => {
    // A heading's text also makes its anchor and its line in a table of contents.
    if (ancestors.some(({ type }) => type === "heading")) return;
    const [, info = "", body = ""] = DIAGRAM.exec(code.value) ?? [];
    if (!isDiagramLanguage(info, settings)) return;
    const { line = 1, column = 1 } = code.position?.start ?? {};
    found.push({ info, body, line, column, closed: true, code, inLink: ancestors.some(isLink) });
  });
  return found;
}

/** Defaults that keep a graph about as low as a line. Attributes in the DOT text win. */
export function compact(settings: Settings): Settings {
  return {
    ...settings,
    graph: { ...settings.graph, rankdir: "LR", ranksep: 0.25, nodesep: 0.08, pad: 0.02 },
    node: { ...settings.node, width: 0.3, height: 0.25, margin: "0.07,0.01" },
    edge: { ...settings.edge, arrowsize: 0.6 },
  };
}

/** It grows and shrinks with the text around it. */
export function widthInLine(pixels: number): string {
  return `${Number((pixels / PIXELS_PER_EM).toFixed(2))}em`;
}
