import { initWasm, Resvg } from "@resvg/resvg-wasm";
import type { Converter } from "../../draw/draw.ts";
import { cached } from "../../model/collections.ts";
import { Refusal, warning, type Finding } from "../../model/problem.ts";
import { markPng, pixelSize } from "../../picture/png.ts";
import { findAll, svgElement, writeSvg, type SvgElement } from "../../picture/svg.ts";
import { codePointName } from "../../text/format.ts";
import { shippedFontFile, unpackAsset } from "./fonts.ts";
import { outlineText } from "./typeset.ts";

const ICON_PIXELS_PER_POINT = 6;
const MAX_ICON_WIDTH = 2048;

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

let loaded: Promise<void> | undefined;

async function rasterise(
  svg: string | Uint8Array,
  width: number,
  fontBuffers: Uint8Array[] = [],
): Promise<Uint8Array> {
  await (loaded ??= initWasm(unpackAsset("resvg.wasm")));
  const resvg = new Resvg(svg, { fitTo: { mode: "width", value: width }, font: { fontBuffers } });
  try {
    const image = resvg.render();
    const png = image.asPng();
    image.free();
    return png;
  } finally {
    resvg.free();
  }
}

/** Converts to PNG each icon that the output format cannot show, as decided by `needsPng`. */
async function rasteriseIcons(
  svg: SvgElement,
  needsPng: (mime: string, bytes: Buffer) => boolean,
): Promise<void> {
  const converted = new Map<string, Promise<string>>();
  for (const { attributes } of findAll(svg, ({ name }) => name === "image")) {
    const { "xlink:href": href = "", width = "1", height = "1" } = attributes;
    const [, mime = "", data = ""] = /^data:([^;]*);base64,(.*)/.exec(href) ?? [];
    const bytes = Buffer.from(data, "base64");
    if (!needsPng(mime, bytes)) continue;
    attributes["xlink:href"] = await cached(converted, href, async () => {
      const pixels = Math.min(MAX_ICON_WIDTH, Math.ceil(parseFloat(width) * ICON_PIXELS_PER_POINT));
      const frame = { ...svg.attributes, viewBox: undefined, width, height };
      const image = svgElement("image", { width, height, "xlink:href": href });
      const source = mime.includes("svg") ? bytes : writeSvg(svgElement("svg", frame, [image]));
      const png = await rasterise(source, pixels, [shippedFontFile("sans")]);
      return `data:image/png;base64,${Buffer.from(png).toString("base64")}`;
    });
  }
}
