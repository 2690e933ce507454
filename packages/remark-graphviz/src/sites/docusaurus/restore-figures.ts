// A remark plugin that runs after Docusaurus's own, and undoes what they do to our figures.
// It rests on the JSX that Docusaurus makes of an image, and on MDX's `_mdxExplicitJsx`.

import { decodeEntities } from "@dotpair/core/text";
import type { Root } from "mdast";
import { visitParents } from "unist-util-visit-parents";
import { NOT_SEARCHED } from "../../figure/element.ts";
import { PICTURE_CLASS } from "../../figure/markup.ts";
import { SOURCE_CLASS } from "../../figure/source.ts";

interface AnyNode {
  type: string;
  data?: { hName?: string; hProperties?: { className?: unknown }; imageSize?: object };
  attributes?: { name?: string; value?: unknown }[];
  children?: AnyNode[];
}

export function restoreFigures(): (tree: Root) => void {
  return (tree) => {
    visitParents(tree, "paragraph", (paragraph) => {
      const node = paragraph as AnyNode;
      const classes = node.data?.hProperties?.className;
      if (!Array.isArray(classes)) return;
      if (classes.includes(PICTURE_CLASS)) restoreImage(node.children?.[0], node.data?.imageSize);
      if (classes.includes(SOURCE_CLASS) && node.data?.hName === "details") keepNative(node);
    });
  };
}

/** Docusaurus escapes alt text, and React then escapes it again. It also replaces our size. */
function restoreImage(image: AnyNode | undefined, size = {}): void {
  const sides = new Map(Object.entries(size));
  for (const side of image?.attributes ?? [])
    if (sides.has(side.name ?? "")) side.value = String(sides.get(side.name ?? ""));
  const alt = image?.attributes?.find(({ name }) => name === "alt");
  if (typeof alt?.value === "string") alt.value = decodeEntities(alt.value);
}

/** The theme's `details` component needs JavaScript to open. MDX does not replace explicit JSX. */
function keepNative(details: AnyNode): void {
  Object.assign(details, {
    type: "mdxJsxFlowElement",
    name: "details",
    attributes: Object.entries({ className: SOURCE_CLASS, ...NOT_SEARCHED }).map(
      ([name, value]) => ({ type: "mdxJsxAttribute", name, value }),
    ),
    data: { _mdxExplicitJsx: true },
  });
}
