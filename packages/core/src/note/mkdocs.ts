// MkDocs indents the content of its admonitions and tabs, which plain Markdown takes for code.

import type { Root } from "mdast";
import { visitParents } from "unist-util-visit-parents";
import { spanOf } from "./positions.ts";

/** The first line of an admonition or a tab: `!!! note`, `???+ tip` or `=== "Title"`. */
export const MKDOCS_OPENER = /^([ \t>]*)(?:!!! |\?\?\?[+ ]|===[+! ])(?=.*\S)/;
const FENCE_LINE = /^[ \t>]*(`{3,}|~{3,})(.*)/;

/**
 * Parses each of those containers as a block quote. The parser is shown a list item in its place,
 * because a list item's content is indented in the same way, and no offset moves.
 */
export function parseMkDocs(text: string, parse: (markdown: string) => Root): Root {
  let openFence: string | undefined;
  const asLists = text.replace(/[^\r\n]+/g, (line) => {
    const [, marker, rest = ""] = FENCE_LINE.exec(line) ?? [];
    if (openFence === undefined) openFence = rest.includes("`") ? undefined : marker;
    else if (marker?.startsWith(openFence) && rest.trim() === "") openFence = undefined;
    const opener = openFence === undefined ? MKDOCS_OPENER.exec(line) : undefined;
    if (!opener) return line;
    return `${opener[1] ?? ""}-   ${line.slice(opener[0].length).replace(/^./, "x")}`;
  });
  const tree = parse(asLists);
  visitParents(tree, "listItem", (item) => {
    if (/[!?=]/.test(text.charAt(spanOf(item).start))) Object.assign(item, { type: "blockquote" });
  });
  return tree;
}
