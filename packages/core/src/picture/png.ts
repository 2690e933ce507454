import { GENERATOR_MARK } from "../diagram/name.ts";
import { LIMITS } from "../model/limits.ts";
import { Refusal } from "../model/problem.ts";
import { PIXELS_PER_METRE, PIXELS_PER_POINT } from "./size.ts";
import { sizeOf, type SvgElement } from "./svg.ts";

/** The signature and the header chunk, which every PNG starts with. */
const HEADER_BYTES = 33;

/** The size of a picture in pixels at a scale. Throws a `Refusal` if that is over the limit. */
export function pixelSize(svg: SvgElement, scale: number): { width: number; height: number } {
  const points = sizeOf(svg);
  const [width = 1, height = 1] = [points.width, points.height].map((length) =>
    Math.max(1, Math.round(length * PIXELS_PER_POINT * scale)),
  );
  if (width * height <= LIMITS.pngPixels) return { width, height };
  const limit = `the limit of ${LIMITS.pngPixels / 1e6} megapixels`;
  const message = `a PNG of ${width} by ${height} is over ${limit}; lower scale, or use SVG`;
  throw new Refusal("limit", message);
}

/** Adds our generator mark, and the pixel density that `naturalSize` reads. */
export function markPng(png: Uint8Array, scale: number): Uint8Array {
  const density = new DataView(new ArrayBuffer(9));
  for (const at of [0, 4]) density.setUint32(at, Math.round(PIXELS_PER_METRE * scale));
  density.setUint8(8, 1);
  const added = [
    ...chunk("pHYs", new Uint8Array(density.buffer)),
    ...chunk("tEXt", new TextEncoder().encode(`Software\0${GENERATOR_MARK}`)),
  ];
  const marked = new Uint8Array(png.length + added.length);
  marked.set(png.subarray(0, HEADER_BYTES));
  marked.set(added, HEADER_BYTES);
  marked.set(png.subarray(HEADER_BYTES), HEADER_BYTES + added.length);
  return marked;
}

function chunk(type: string, data: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(data.length + 12);
  const view = new DataView(bytes.buffer);
  view.setUint32(0, data.length);
  bytes.set([...new TextEncoder().encode(type), ...data], 4);
  let crc = -1;
  for (const byte of bytes.subarray(4, -4)) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  view.setInt32(bytes.length - 4, ~crc);
  return bytes;
}
