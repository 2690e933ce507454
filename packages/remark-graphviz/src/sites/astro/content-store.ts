// Reads the rendered notes of Astro's collections. No hook gives them, so this rests on the private
// files of its content store: lists in the format of devalue, in one file or in chunks.

import { readFileSync } from "node:fs";
import type { AstroConfig } from "./api.ts";

export interface ContentStore {
  astroVersion: string;
  /** `path` is from the site's root. `html` is absent for MDX, which is rendered later. */
  notes: { path: string; body: string | undefined; html: string | undefined }[];
}

/** Gives `undefined` for a store that is missing, or whose notes we cannot see. */
export function readStore(config: AstroConfig, isDev: boolean): ContentStore | undefined {
  const lists = readLists(config, isDev ? new URL(".astro/", config.root) : config.cacheDir);
  const all = lists.flat();
  const astroVersion = all.includes("astro-version") && all[all.indexOf("astro-version") + 1];
  if (typeof astroVersion !== "string") return undefined;
  return { astroVersion, notes: lists.flatMap(notesIn) };
}

function readLists({ experimental = {} }: AstroConfig, folder: URL): unknown[][] {
  const { collectionStorage = "single-file", collectionStorageDrivers } = experimental;
  const read = (name: string): string => readFileSync(new URL(name, folder), "utf8");
  const listIn = (json: string): unknown[] => Array.from(JSON.parse(json) as unknown[]);
  // A driver keeps the notes somewhere else.
  if (collectionStorageDrivers) return [];
  try {
    if (collectionStorage === "single-file") return [listIn(read("data-store.json"))];
    const manifest = JSON.parse(read("data-store/manifest.json")) as Record<string, string[]>;
    const chunks = Object.values(manifest).flat();
    const lines = chunks.map((name) => read(`data-store/${name}`)).join("");
    return lines.trimEnd().split("\n").map(listIn);
  } catch {
    return [];
  }
}

/** Each field of an object is an index into the list. */
function notesIn(values: unknown[]): ContentStore["notes"] {
  const field = (owner: unknown, name: string): unknown =>
    values[(Object(owner) as Partial<Record<string, number>>)[name] ?? -1];
  const text = (value: unknown): string | undefined =>
    typeof value === "string" ? value : undefined;
  return values.flatMap((value) => {
    const [path, body] = [text(field(value, "filePath")), text(field(value, "body"))];
    return path ? { path, body, html: text(field(field(value, "rendered"), "html")) } : [];
  });
}
