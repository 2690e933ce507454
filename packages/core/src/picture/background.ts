import { elementsIn, isGroup, type SvgElement } from "./svg.ts";

/** Finds the shapes that paint the background: one for each Graphviz layer, and the legend's. */
function backgroundsOf(svg: SvgElement): SvgElement[] {
  const find = (parent: SvgElement): SvgElement[] => {
    const first = elementsIn(parent).find(({ name }) => name !== "title" && name !== "defs");
    if (first?.name === "polygon") return [first];
    // A graph with a link wraps its background.
    return first && first.attributes.class === undefined ? find(first) : [];
  };
  const search = (parent: SvgElement): SvgElement[] =>
    elementsIn(parent).flatMap((node) =>
      isGroup(node, "graph") || isGroup(node, "page") ? find(node) : search(node),
    );
  return search(svg);
}

export function backgroundOf(svg: SvgElement): SvgElement | undefined {
  return backgroundsOf(svg)[0];
}

/** Graphviz paints the background again for each layer, which would hide the earlier layers. */
export function keepFirstBackground(svg: SvgElement): void {
  for (const later of backgroundsOf(svg).slice(1)) later.attributes.fill = "none";
}

/**
 * Takes away the white background of a picture that follows the colour scheme, so that the page
 * shows through. Returns false if its background is any other, since that was the author's choice.
 */
export function clearBackground(svg: SvgElement): boolean {
  const { attributes } = backgroundOf(svg) ?? {};
  const isWhite =
    /^(?:white|#ffffff)$/.test(attributes?.fill ?? "") && !attributes?.["fill-opacity"];
  // Its class is the rule that turns it dark.
  if (!isWhite || !attributes?.class?.startsWith("dp-")) return false;
  Object.assign(attributes, { fill: "none", class: undefined });
  return true;
}
