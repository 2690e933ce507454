import type { Glyph } from "fontkit";
import { straighten } from "../../draw/geometry.ts";
import {
  numberAttributes,
  svgElement,
  walkSvg,
  type SvgAttributes,
  type SvgElement,
} from "../../picture/svg.ts";
import { bitmapOf, isColorFont } from "./color-glyphs.ts";
import { typeset, type ShapedRun } from "./typeset.ts";

/** How far from the baseline each decoration is drawn, in ems. */
const DECORATIONS = Object.entries({ underline: 0.12, "line-through": -0.27, overline: -0.85 });

/**
 * Replaces each `text` element with a group of shapes, and returns the characters that no font has.
 * If `keep` is given, it makes the element for each run that can stay real text.
 */
export function outlineText(
  svg: SvgElement,
  keep?: (run: ShapedRun, fill: SvgAttributes) => SvgElement,
): Set<string> {
  const missing = new Set<string>();
  walkSvg(svg, (node) => {
    if (node.name !== "text") return;
    straighten(node, svg);
    const { fill = "black", "fill-opacity": opacity, stroke } = node.attributes;
    const paint = { fill, "fill-opacity": opacity };
    const runs = typeset(node, missing);
    const haloPaint = { fill: "none", stroke, "stroke-width": node.attributes["stroke-width"] };
    node.children = [
      ...(stroke ? runs.flatMap((run) => shapesOf(run, haloPaint)) : []),
      ...runs.flatMap((run) =>
        keep && canStayText(run) ? [keep(run, paint)] : shapesOf(run, paint),
      ),
      ...runs.flatMap((run) => decorations(run, node.attributes["text-decoration"] ?? "", paint)),
    ];
    [node.name, node.attributes] = ["g", {}];
  });
  return missing;
}

function canStayText({ font, shaped }: ShapedRun): boolean {
  return (
    !isColorFont(font) && shaped.direction !== "rtl" && shaped.glyphs.every(({ id }) => id > 0)
  );
}

function shapesOf(run: ShapedRun, paint: SvgAttributes): SvgElement[] {
  const { font, shaped, size, stretch } = run;
  const unit = size / font.unitsPerEm;
  let pen = 0;
  return shaped.glyphs.flatMap((glyph, index) => {
    const { xAdvance = 0, xOffset = 0, yOffset = 0 } = shaped.positions[index] ?? {};
    const [x, y] = [run.x + (pen + xOffset) * unit * stretch, run.y - yOffset * unit];
    pen += xAdvance;
    const bitmap = bitmapOf(font, glyph);
    if (bitmap) {
      const box = { x, y: y - size * 0.93, width: xAdvance * unit * stretch, height: size * 1.17 };
      const href = `data:image/png;base64,${Buffer.from(bitmap).toString("base64")}`;
      return [svgElement("image", { ...numberAttributes(box), "xlink:href": href })];
    }
    const shape = ({ path }: Partial<Glyph>, colors: SvgAttributes): SvgElement[] => {
      const d = path?.transform(unit * stretch, 0, 0, -unit, x, y).toSVG();
      return d ? [svgElement("path", { d, ...colors })] : [];
    };
    if (!glyph.layers) return shape(glyph, paint);
    return glyph.layers.flatMap(({ glyph: layer, color: { red, green, blue, alpha } }) => {
      const fill = `#${Buffer.from([red, green, blue]).toString("hex")}`;
      return shape(layer, { fill, "fill-opacity": String(alpha / 255) });
    });
  });
}

function decorations(
  { x, y, size, width }: ShapedRun,
  decoration: string,
  paint: SvgAttributes,
): SvgElement[] {
  return DECORATIONS.filter(([name]) => decoration.includes(name)).map(([, offset]) =>
    svgElement("rect", {
      ...numberAttributes({ x, y: y + offset * size, width, height: size / 18 }),
      ...paint,
    }),
  );
}
