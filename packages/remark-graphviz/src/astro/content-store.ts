// Reads the file in which Astro keeps the rendered notes of its collections.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { SetupParameters } from "./api.ts";

export interface StoredNote {
  /** The path from the site's root. */
  path: string;
  body: string | undefined;
  /** It is absent for MDX, which is rendered later. */
  html: string | undefined;
}

export function storeFile({ command, config }: SetupParameters): string {
  const folder = command === "dev" ? new URL(".astro/", config.root) : config.cacheDir;
  return join(fileURLToPath(folder), "data-store.json");
}

/** A store that is missing or has another format holds no notes. */
export function readStore(file: string): { astroVersion: string | undefined; notes: StoredNote[] } {
  const values = readValues(file);
  // The store is one flat list, and each field of an object is an index into it.
  const field = (owner: unknown, name: string): unknown =>
    values[(Object(owner) as Partial<Record<string, number>>)[name] ?? -1];
  const text = (value: unknown): string | undefined =>
    typeof value === "string" ? value : undefined;
  const notes = values.flatMap((value) => {
    const [path, body] = [text(field(value, "filePath")), text(field(value, "body"))];
    return path ? { path, body, html: text(field(field(value, "rendered"), "html")) } : [];
  });
  return { astroVersion: text(values[values.indexOf("astro-version") + 1]), notes };
}

function readValues(file: string): unknown[] {
  try {
    return Array.from(JSON.parse(readFileSync(file, "utf8")) as unknown[]);
  } catch {
    return [];
  }
}
