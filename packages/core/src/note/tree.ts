// A note's tree of blocks, and the ways to walk it or a host's tree.

import type { Nodes, Parents, Root, RootContent } from "mdast";
import { visitParents } from "unist-util-visit-parents";
import { LIMITS } from "../model/limits.ts";
import { Refusal } from "../model/problem.ts";
import { blanked, type Span } from "../text/edit.ts";
import { lineEnd, lineStarts } from "../text/lines.ts";
import { parseBlocks } from "./blocks.ts";
import type { Position } from "./line.ts";
import { isMdx, type Note } from "./note.ts";

/** Fences of the Columns and Admonition plugins, whose content Obsidian shows as Markdown. */
export function isContainerLanguage(language: string): boolean {
  return /^(?:col|col-md|ad-[\w-]+)$/i.test(language);
}

/** A note's blocks, as a tree that is only for reading. */
export function parseNote(text: string, note: Note): Root {
  const dialect = { mdx: isMdx(note), mkdocs: note.mkdocs === true && !isMdx(note) };
  const parse = (markdown: string, depth: number): Root => {
    if (depth > LIMITS.containerDepth)
      throw new Refusal("limit", `blocks nest more than ${LIMITS.containerDepth} deep`);
    const tree = parseBlocks(markdown, dialect);
    if (note.settings.vault) openContainers(tree, markdown, (inner) => parse(inner, depth + 1));
    return tree;
  };
  // remark drops a second byte-order mark too.
  const skipped = frontMatterEnd(text) || (text.startsWith("\ufeff") ? 1 : 0);
  return parse(blanked(text, [{ start: 0, end: skipped }]), 0);
}

/** Turns each container fence into a block quote of its parsed content. */
function openContainers(tree: Root, text: string, parse: (inner: string) => Root): void {
  let starts: number[] | undefined;
  for (const { node: code } of leavesIn(tree)) {
    if (code.type !== "code" || !isContainerLanguage(code.lang ?? "")) continue;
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
  }
}

/** The offset at which a note's YAML or TOML front matter ends, or 0 if it has none. */
export function frontMatterEnd(text: string): number {
  const mark = /^(---|\+\+\+)[ \t]*(?=[\r\n])/.exec(text)?.[1];
  if (!mark) return 0;
  const closing = mark === "---" ? /[\r\n]---[ \t]*(?![^\r\n])/ : /[\r\n]\+\+\+[ \t]*(?![^\r\n])/;
  const close = closing.exec(text);
  return close ? close.index + close[0].length : 0;
}

export function spanOf({ position }: Pick<Nodes, "position">): Span {
  return { start: position?.start.offset ?? 0, end: position?.end.offset ?? 0 };
}

/** Where a link's destination is written, if the parser was made to mark it. */
export function destinationPosition({ data }: Nodes): Nodes["position"] {
  return data && "target" in data ? (data.target as Nodes["position"]) : undefined;
}

/** Collects each start and end point in a tree once, so that the caller can shift them all. */
export function pointsIn(tree: Nodes): Set<Position["start"]> {
  const points = new Set<Position["start"]>();
  visitParents(tree, (node) => {
    for (const place of [node.position, destinationPosition(node)]) {
      if (place) points.add(place.start).add(place.end);
    }
  });
  return points;
}

const LEAVES = new Set(["paragraph", "heading", "table", "code", "html", "definition"]);

/** A block that holds no other. */
export interface Leaf {
  node: RootContent;
  parent: Parents;
  index: number;
  /** The first block after the parent. */
  beyond: RootContent | undefined;
}

export function leavesIn(parent: Parents, beyond?: RootContent): Leaf[] {
  return parent.children.flatMap((node, index) =>
    "children" in node && !LEAVES.has(node.type)
      ? leavesIn(node, parent.children[index + 1] ?? beyond)
      : { node, parent, index, beyond },
  );
}
