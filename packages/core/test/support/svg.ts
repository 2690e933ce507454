import { parseSvg, textOf, walkSvg } from "../../src/picture/svg.ts";

/** Every element of a name in a picture, with its text. */
export function elements(svg, name) {
  const found = [];
  walkSvg(
    parseSvg(svg),
    (node) => node.name === name && found.push({ ...node.attributes, text: textOf(node) }),
  );
  return found;
}

export const textsIn = (svg) => elements(svg, "text").map(({ text }) => text);
export const formulasIn = (svg) =>
  elements(svg, "path").filter((path) => path.class?.startsWith("math"));
