import { FENCE_MARK } from "@dotpair/core/text";
import type { Root } from "mdast";
import { EXIT } from "unist-util-visit";
import { visitParents } from "unist-util-visit-parents";
import { namesDotFile } from "./dot-images.ts";
import { mayBeCodeDiagram } from "./inline-code.ts";

/** A cheap first check, so that settings are not read for notes that cannot have a diagram. */
export function mayHoldDiagram(tree: Root): boolean {
  let found = false;
  visitParents(tree, (node) => {
    // A fence inside HTML or indented code may need a warning.
    if (node.type === "code" && node.lang) found = true;
    else if (node.type === "code" || node.type === "html") found = FENCE_MARK.test(node.value);
    else if (node.type === "image" || node.type === "definition") found = namesDotFile(node.url);
    else found = mayBeCodeDiagram(node);
    return found ? EXIT : undefined;
  });
  return found;
}
