// Inline code that is a diagram: `dot: digraph { a -> b }`.

import type { FenceText } from "@dotpair/core";
import { isDiagramLanguage } from "@dotpair/core/markdown";
import type { Settings } from "@dotpair/core/options";
import type { InlineCode, Nodes, Root } from "mdast";
import { visitParents } from "unist-util-visit-parents";
import { isLink } from "../figure/element.ts";

// Only a whole graph matches, so that `dot: command not found` stays ordinary code.
const DIAGRAM = /^([\w+-]+):\s*((?:strict\s+)?(?:di)?graph\b[^{]*\{.*)$/is;

/** At this scale, the labels of a picture are about as large as the text around it. */
const PIXELS_PER_EM = 20;

export interface CodeDiagram extends FenceText {
  code: InlineCode;
  inLink: boolean;
}

export function mayBeCodeDiagram(node: Nodes): boolean {
  return node.type === "inlineCode" && DIAGRAM.test(node.value);
}

/** Finds the diagrams in inline code, and describes each as an equivalent fence. */
export function findCodeDiagrams(tree: Root, settings: Settings): CodeDiagram[] {
  if (!settings.inlineCode) return [];
  const found: CodeDiagram[] = [];
  visitParents(tree, "inlineCode", (code, ancestors) => {
    // Skip headings, because their text is also used for anchors and the table of contents.
    if (ancestors.some(({ type }) => type === "heading")) return;
    const [, info = "", body = ""] = DIAGRAM.exec(code.value) ?? [];
    if (!isDiagramLanguage(info, settings)) return;
    const { line = 1, column = 1 } = code.position?.start ?? {};
    found.push({ info, body, line, column, closed: true, code, inLink: ancestors.some(isLink) });
  });
  return found;
}

/** Adds defaults that keep a graph about one line high. Attributes in the DOT text win. */
export function compact(settings: Settings): Settings {
  return {
    ...settings,
    graph: { ...settings.graph, rankdir: "LR", ranksep: 0.25, nodesep: 0.08, pad: 0.02 },
    node: { ...settings.node, width: 0.3, height: 0.25, margin: "0.07,0.01" },
    edge: { ...settings.edge, arrowsize: 0.6 },
  };
}

/** Returns the width in em, so that the picture scales with the text around it. */
export function widthInEm(pixels: number): string {
  return `${Number((pixels / PIXELS_PER_EM).toFixed(2))}em`;
}
