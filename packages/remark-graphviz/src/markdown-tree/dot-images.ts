import type { FenceText } from "@dotpair/core";
import { isDotPath } from "@dotpair/core/paths";
import { decodePath, isRemote } from "@dotpair/core/text";
import type { Root, RootContent } from "mdast";
import { definitions } from "mdast-util-definitions";
import { visitParents } from "unist-util-visit-parents";
import { isLink } from "../figure/element.ts";

/** An image that names a DOT file: `![alt](graph.dot)`. */
export interface DotImage extends FenceText {
  /** The image, or its paragraph if it stands alone there. */
  node: RootContent;
  place: "alone" | "line" | "link";
}

export function namesDotFile(url: string): boolean {
  return isDotPath(url) && !isRemote(url);
}

/** Finds the images that name DOT files, and describes each as an equivalent fence. */
export function findDotImages(tree: Root): DotImage[] {
  const found: DotImage[] = [];
  let definitionOf: ReturnType<typeof definitions> | undefined;
  visitParents(tree, (image, ancestors) => {
    if (image.type !== "image" && image.type !== "imageReference") return;
    const target =
      image.type === "image" ? image : (definitionOf ??= definitions(tree))(image.identifier);
    if (!target || !namesDotFile(target.url)) return;

    const { line = 1, column = 1 } = image.position?.start ?? {};
    const body = optionLines({
      file: decodePath(target.url),
      alt: image.alt,
      caption: target.title,
    });
    const fence = { info: "dot", body, line, column, closed: true };
    const parent = ancestors.at(-1);
    if (ancestors.some(isLink)) found.push({ ...fence, node: image, place: "link" });
    else if (parent?.type === "paragraph" && parent.children.length === 1) {
      found.push({ ...fence, node: parent, place: "alone" });
    } else found.push({ ...fence, node: image, place: "line" });
  });
  return found;
}

function optionLines(options: Record<string, string | null | undefined>): string {
  return Object.entries(options)
    .flatMap(([name, value]) =>
      value ? `//| ${name}: '${value.replace(/[\r\n]+/g, " ").replaceAll("'", "''")}'` : [],
    )
    .join("\n");
}
