import { Refusal } from "@dotpair/core";
import { markPng, parseSvg, pixelSize } from "@dotpair/core/svg";

/** Paints one of our SVG pictures on a canvas, with this device's fonts. */
export async function paintPng(svg: Uint8Array, scale: number): Promise<Uint8Array> {
  const { width, height } = pixelSize(parseSvg(new TextDecoder().decode(svg)), scale);
  const url = URL.createObjectURL(new Blob([svg.slice()], { type: "image/svg+xml" }));
  const canvas = createEl("canvas", { attr: { width, height } });
  try {
    const image = createEl("img", { attr: { src: url } });
    await image.decode();
    canvas.getContext("2d")?.drawImage(image, 0, 0, width, height);
    const blob = await new Promise<Blob | null>((resolve) => {
      canvas.toBlob(resolve, "image/png");
    });
    if (!blob) {
      const message = `this device cannot paint a PNG of ${width} by ${height}; lower scale, or use SVG`;
      throw new Refusal("limit", message);
    }
    return markPng(new Uint8Array(await blob.arrayBuffer()), scale);
  } finally {
    URL.revokeObjectURL(url);
    // iOS keeps a canvas's memory until its size is zero.
    canvas.width = 0;
  }
}
