import { GENERATOR_MARK } from "../diagram/name.ts";
import { LIMITS } from "../model/limits.ts";
import { Refusal } from "../model/problem.ts";
import { fromUnits, insertBytes } from "../text/encoding.ts";
import { PIXELS_PER_METRE, PIXELS_PER_POINT } from "./size.ts";
import { sizeOf, type SvgElement } from "./svg.ts";

const SIGNATURE = "\x89PNG\r\n\x1a\n";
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
    ...pngChunk("pHYs", new Uint8Array(density.buffer)),
    ...pngChunk("tEXt", new TextEncoder().encode(`Software\0${GENERATOR_MARK}`)),
  ];
  return insertBytes(png, HEADER_BYTES, Uint8Array.from(added));
}

export function pngChunk(type: string, data: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(data.length + 12);
  const view = new DataView(bytes.buffer);
  view.setUint32(0, data.length);
  bytes.set([...new TextEncoder().encode(type), ...data], 4);
  view.setUint32(bytes.length - 4, crc32(bytes.subarray(4, -4)));
  return bytes;
}

/** Whether a PNG's chunks all have the right checksums, and lead up to its last one. */
export function isWholePng(png: Uint8Array, isSealIntact: boolean): boolean {
  // The seal has vouched for all that stands before it.
  if (isSealIntact && fromUnits(png.subarray(-8, -4)) === "IEND") return true;
  const view = new DataView(png.buffer, png.byteOffset, png.length);
  for (let at = SIGNATURE.length; at + 12 <= png.length;) {
    const end = at + 8 + view.getUint32(at);
    if (end + 4 > png.length || view.getUint32(end) !== crc32(png.subarray(at + 4, end))) break;
    if (fromUnits(png.subarray(at + 4, at + 8)) === "IEND")
      return fromUnits(png.subarray(0, 8)) === SIGNATURE;
    at = end + 4;
  }
  return false;
}

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

function crc32(bytes: Uint8Array): number {
  return (
    ~bytes.reduce((crc, byte) => (crc >>> 8) ^ (CRC_TABLE[(crc ^ byte) & 0xff] ?? 0), -1) >>> 0
  );
}
