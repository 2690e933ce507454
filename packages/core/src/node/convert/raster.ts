import { initWasm, Resvg } from "@resvg/resvg-wasm";
import { svgElement, walkSvg, writeSvg, type SvgElement } from "../../picture/svg.ts";
import { unpackAsset } from "./assets.ts";
import { shippedFontFile } from "./fonts.ts";

const ICON_PIXELS_PER_POINT = 6;
const MAX_ICON_WIDTH = 2048;

let loaded: Promise<void> | undefined;

export async function rasterise(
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
export async function rasteriseIcons(
  svg: SvgElement,
  needsPng: (mime: string, bytes: Buffer) => boolean,
): Promise<void> {
  const images: SvgElement["attributes"][] = [];
  walkSvg(svg, ({ name, attributes }) => name === "image" && images.push(attributes));
  const converted = new Map<string, string>();
  for (const attributes of images) {
    const { "xlink:href": href = "", width = "1", height = "1" } = attributes;
    const [, mime = "", data = ""] = /^data:([^;]*);base64,(.*)/.exec(href) ?? [];
    const bytes = Buffer.from(data, "base64");
    if (!needsPng(mime, bytes)) continue;
    if (!converted.has(href)) {
      const pixels = Math.min(MAX_ICON_WIDTH, Math.ceil(parseFloat(width) * ICON_PIXELS_PER_POINT));
      const frame = { ...svg.attributes, viewBox: undefined, width, height };
      const image = svgElement("image", { width, height, "xlink:href": href });
      const source = mime.includes("svg") ? bytes : writeSvg(svgElement("svg", frame, [image]));
      const png = await rasterise(source, pixels, [shippedFontFile("sans")]);
      converted.set(href, `data:image/png;base64,${Buffer.from(png).toString("base64")}`);
    }
    attributes["xlink:href"] = converted.get(href);
  }
}
