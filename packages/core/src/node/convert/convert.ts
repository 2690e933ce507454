import { Refusal, warning, type Finding } from "../../model/problem.ts";
import type { Converter } from "../../picture/draw.ts";
import { markPng, pixelSize } from "../../picture/png.ts";
import { writeSvg } from "../../picture/svg.ts";
import { codePointName } from "../../text/format.ts";
import { outlineText } from "./outline.ts";
import { rasterise, rasteriseIcons } from "./raster.ts";

/** Makes a PNG or PDF on Node. We typeset the text, because resvg drops text it has no font for. */
export const convert: Converter = async (svg, { format, scale, dot, icons }) => {
  const [webp] = [...icons].find(([, { mime }]) => mime === "image/webp") ?? [];
  if (webp !== undefined) {
    const message = `a WebP icon can be drawn only in an SVG picture; convert "${webp}" to PNG`;
    throw new Refusal("input", message, dot.indexOf(webp));
  }
  if (format === "pdf") {
    await rasteriseIcons(svg, (mime) => mime !== "image/png" && mime !== "image/jpeg");
    const { bytes, missing } = await (await import("./pdf.ts")).toPdf(svg);
    return { bytes, findings: missingFindings(missing, dot) };
  }
  const { width } = pixelSize(svg, scale);
  await rasteriseIcons(svg, (mime, bytes) => mime === "image/svg+xml" && bytes.includes("<text"));
  const missing = outlineText(svg);
  const png = await rasterise(writeSvg(svg), width);
  return { bytes: markPng(png, scale), findings: missingFindings(missing, dot) };
};

function missingFindings(missing: Set<string>, dot: string): Finding[] {
  const [first] = missing;
  if (first === undefined) return [];
  const named = [...missing].slice(0, 8).map((text) => `${text} (${codePointName(text)})`);
  const more = missing.size > named.length ? ` and ${missing.size - named.length} more` : "";
  const list = named.join(", ") + more;
  const message = `no font has ${list}; install one, then draw again`;
  return [warning("missing-glyph", message, dot.indexOf(first))];
}
