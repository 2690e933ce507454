import type { Format } from "../model/diagram.ts";
import { fromUnits } from "../text/encoding.ts";
import { naturalSize } from "./size.ts";

const ENDINGS: Record<Format, string> = { svg: "</svg>", png: "IEND", pdf: "%%EOF" };

/** Whether a stored file is a complete picture of its format. */
export function isWhole(bytes: Uint8Array, format: Format): boolean {
  const ends = fromUnits(bytes.subarray(-12)).includes(ENDINGS[format]);
  return ends && (format === "pdf" || naturalSize(bytes) !== undefined);
}
