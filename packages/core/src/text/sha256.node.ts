import { hash } from "node:crypto";

/** The same result as sha256.ts, and several times as fast. */
export function sha256(data: string | Uint8Array): string {
  return hash("sha256", data);
}
