import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";

/** Reads a font or the rasteriser. The build stores them, compressed, next to this code. */
export function unpackAsset(name: string): Buffer {
  return gunzipSync(readFileSync(new URL(`assets/${name}.gz`, import.meta.url)));
}
