import type { Code, Nodes, Parents, Root, RootContent } from "mdast";
import { toString } from "mdast-util-to-string";
import { isDiagramLanguage, type FenceText } from "../diagram/read.ts";
import { LINE_END, lineStart } from "../text/lines.ts";
import { commentsIn, isWithin } from "./comments.ts";
import { isRenderedTitle, type Note } from "./dialect.ts";
import { spanOf } from "./span.ts";

/** A diagram's fence in a tree. */
export interface FenceNode extends FenceText {
  code: Code;
  parent: Parents;
  /** The block that the embed follows: the fence, or a "Rendered" heading after it. */
  anchor: RootContent;
  /** The siblings after the anchor, as far as the second. The first may be the embed. */
  siblings: RootContent[];
  /** The first block after the parent. */
  beyond: RootContent | undefined;
}

const HOLDS_NO_BLOCK = new Set(["paragraph", "heading", "table"]);

/** Finds the diagrams' fences, in order. `text` is what the tree was parsed from. */
export function findFenceNodes(tree: Root, text: string, dialect: Note): FenceNode[] {
  const fences: FenceNode[] = [];
  const search = (parent: Parents, beyond: RootContent | undefined): void => {
    const children: RootContent[] = parent.children;
    for (let index = 0, code; (code = children[index]); index++) {
      const next = children[index + 1];
      if ("children" in code && !HOLDS_NO_BLOCK.has(code.type)) search(code, next ?? beyond);
      if (code.type !== "code") continue;
      const info = [code.lang, code.meta].filter(Boolean).join(" ");
      if (!isDiagramLanguage(info, dialect.settings)) continue;
      const headed = next && isRenderedHeading(next);
      const after = index + (headed ? 2 : 1);
      fences.push({
        info,
        body: code.value,
        line: code.position?.start.line ?? 1,
        code,
        parent,
        closed: isClosed(code, text),
        anchor: headed ? next : code,
        siblings: children.slice(after, after + 2),
        beyond,
      });
    }
  };
  search(tree, undefined);
  const comments = fences.length > 0 ? commentsIn(tree, text, dialect) : [];
  return fences.filter(({ code }) => !isWithin(comments, spanOf(code).start));
}

function isRenderedHeading(node: Nodes): boolean {
  return node.type === "heading" && isRenderedTitle(toString(node));
}

function isClosed(code: Code, text: string): boolean {
  const { start, end } = spanOf(code);
  const opening = /^(?:`{3,}|~{3,})/.exec(text.slice(start, end))?.[0];
  // A node that another plugin made has no text to look at.
  if (!code.position || !opening) return true;
  const lastLine = text.slice(lineStart(text, end), end).replace(/^[ \t>]*/, "");
  const spanned = code.position.end.line - code.position.start.line;
  const contentLines = code.value === "" ? 0 : code.value.split(LINE_END).length;
  return spanned > contentLines && lastLine.startsWith(opening);
}
