import type { Root } from "mdast";
import { SKIP, visit } from "unist-util-visit";
import { lineEnd, lineStarts } from "../text/lines.ts";
import { pointsIn } from "./positions.ts";

/** Fences of the Columns and Admonition plugins, whose content Obsidian shows as Markdown. */
export function isContainerLanguage(language: string): boolean {
  return /^(?:col|col-md|ad-[\w-]+)$/i.test(language);
}

/** Turns each container fence into a block quote of its parsed content. */
export function openContainers(tree: Root, text: string, parse: (inner: string) => Root): void {
  let starts: number[] | undefined;
  visit(tree, "code", (code) => {
    if (!isContainerLanguage(code.lang ?? "")) return undefined;
    const outer = (starts ??= lineStarts(text));
    const inner = lineStarts(code.value);
    const firstLine = code.position?.start.line ?? 0;
    const content = parse(code.value);

    // Each inner line is the end of an outer line, so offsets are measured from the line ends.
    for (const point of pointsIn(content)) {
      const fromEnd = lineEnd(code.value, inner[point.line - 1] ?? 0) - (point.offset ?? 0);
      point.line += firstLine;
      point.offset = lineEnd(text, outer[point.line - 1] ?? text.length) - fromEnd;
    }
    Object.assign(code, { type: "blockquote", children: content.children });
    return SKIP;
  });
}
