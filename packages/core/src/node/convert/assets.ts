import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";

/** Reads a font or the rasteriser. The build puts them beside this code, compressed. */
export function unpackAsset(name: string): Buffer {
  return gunzipSync(readFileSync(new URL(`assets/${name}.gz`, import.meta.url)));
}
