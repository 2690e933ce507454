// A link in the DOT is meant from the note. A picture that is opened by itself is in another folder.

import { walkSvg, type SvgElement } from "./svg.ts";

/** It keeps a link as it was written, for hosts that put the picture into the note's page. */
const AS_WRITTEN = "data-link";

/** Makes relative links lead to the right place from the picture's own folder. */
export function rebaseLinks(svg: SvgElement, base: string): void {
  walkSvg(svg, ({ name, attributes }) => {
    const link = attributes["xlink:href"];
    if (name !== "a" || !link || /^(?:[/\\#?\s]|[a-z][\w+.-]*:)/i.test(link)) return;
    Object.assign(attributes, { "xlink:href": base + link, [AS_WRITTEN]: link });
  });
}

/** Where an `a` element leads, as seen from the note. */
export function linkFromNote({ attributes }: SvgElement): string | undefined {
  return attributes[AS_WRITTEN] ?? attributes["xlink:href"];
}
