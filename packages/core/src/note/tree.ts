import type { Root } from "mdast";
import { LIMITS } from "../model/limits.ts";
import { Refusal } from "../model/problem.ts";
import { isMdx, type Note } from "../options/note.ts";
import { blanked } from "../text/edit.ts";
import { lineEnd, lineStarts } from "../text/lines.ts";
import { readBlocks } from "./blocks.ts";
import { frontMatterEnd } from "./front-matter.ts";
import { eachLeaf, pointsIn } from "./positions.ts";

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
    const tree = readBlocks(markdown, dialect);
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
  eachLeaf(tree, (code) => {
    if (code.type !== "code" || !isContainerLanguage(code.lang ?? "")) return;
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
  });
}
