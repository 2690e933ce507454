// remark-parse decides what a note's blocks are. These functions put its tree and ours in one form.

import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { unified } from "unified";

function parserWithout(...constructs) {
  return unified()
    .use(remarkParse)
    .use(remarkGfm)
    .data("micromarkExtensions", [{ disable: { null: ["table", ...constructs] } }]);
}

// A tag in a line of text is no block, and would hide the start of an MDX comment.
const PARSERS = {
  md: parserWithout("htmlText"),
  mdx: parserWithout("htmlText", "codeIndented", "htmlFlow"),
  inline: parserWithout(),
};

export function remarkTree(text, kind = "md") {
  return PARSERS[kind].parse(text);
}

const LEAVES = ["paragraph", "heading", "code", "html", "definition", "thematicBreak"];

/** A line for each block: its type, its depth, where it starts, and for a leaf where it ends. */
export function outlineOf(node, text, depth = 0) {
  return node.children.flatMap((block) => {
    if (block.type === "list") return outlineOf(block, text, depth);
    const { start, end } = block.position;
    const source = text.slice(start.offset, end.offset);
    const from = start.offset + source.search(/[^ \t]|$/);
    // remark starts an underlined heading at the link definitions above it.
    const place = block.type === "heading" ? "" : `${start.line} ${from}`;
    const head = `${" ".repeat(depth)}${block.type} ${place}`;
    if (!LEAVES.includes(block.type)) return [head, ...outlineOf(block, text, depth + 1)];
    const to = Math.max(from, start.offset + source.replace(/[\s>]+$/, "").length);
    return [`${head}-${to} ${JSON.stringify([block.lang || null, block.meta || null])}`];
  });
}
