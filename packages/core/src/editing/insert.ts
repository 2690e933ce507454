import type { Nodes } from "mdast";
import { findFences } from "../embed/fences.ts";
import type { Note } from "../note/note.ts";
import { commentsIn } from "../note/prose.ts";
import { frontMatterEnd, parseNote, spanOf } from "../note/tree.ts";
import { insertion, type Edit } from "../text/edit.ts";
import { lineEnd, lineStart } from "../text/lines.ts";

const HOLDS_BLOCKS = new Set(["root", "blockquote", "list", "listItem", "footnoteDefinition"]);

/** The edit that adds a block after the one at an offset, inside the same list item or quote. */
export function blockInsertion(text: string, offset: number, note: Note, lines: string[]): Edit {
  // Outside a vault, the fences of other plugins stay whole. Ours could close one from inside.
  const tree = parseNote(text, { ...note, settings: { ...note.settings, vault: undefined } });
  const comment = commentsIn(tree, text, note).find(
    ({ start, end }) => start < offset && offset < end,
  );
  let at = Math.max(comment?.end ?? offset, frontMatterEnd(text));
  const { fences } = findFences(text, note);
  at = fences.find(({ start, end }) => start <= at && at <= end)?.embed?.end ?? at;

  const block = leafAt(tree, text, at);
  const end = lineEnd(text, block ? spanOf(block).end : at);
  const start = lineStart(text, block ? spanOf(block).start : at);
  const lead = text.slice(start, block ? spanOf(block).start : end);
  const marks = /^(?:[ \t>]|[-*+] |\d+[.)] )*/.exec(lead)?.[0] ?? "";
  const prefix = marks.replace(/[^\t>]/g, " ").replace(/>$/, "> ");
  const isEmptyLine = marks === text.slice(start, end);
  const gap = isEmptyLine ? prefix.slice(marks.length) : `\n${prefix.trimEnd()}\n${prefix}`;
  return insertion(end, gap + lines.join(`\n${prefix}`));
}

/** The paragraph, heading or code block on the line of an offset. */
function leafAt(node: Nodes, text: string, at: number): Nodes | undefined {
  if (!HOLDS_BLOCKS.has(node.type) || !("children" in node)) return node;
  const child = node.children.find(
    (one) => lineStart(text, spanOf(one).start) <= at && at <= lineEnd(text, spanOf(one).end),
  );
  return child && leafAt(child, text, at);
}
