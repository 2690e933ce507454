// What Astro's config says about a note: its locale, and where the files that it names may be.

import { dirname, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { createPathsMatcher, getTsconfig } from "get-tsconfig";
import { viteAliased } from "../shared/vite.ts";
import type { AstroConfig, Locale } from "./api.ts";

export function localeOf(note: string, config: AstroConfig): string | undefined {
  const locale = translationOf(note, config)?.locale ?? defaultLocale(config);
  return typeof locale === "string" ? locale : locale?.codes[0];
}

/** Where Astro looks for an image, and the original's folder for a translated note. */
export function otherFiles(name: string, note: string, config: AstroConfig): string[] {
  const root = fileURLToPath(config.root);
  if (name.startsWith("/")) return [join(fileURLToPath(config.publicDir), name), join(root, name)];
  const { above, below } = translationOf(note, config) ?? {};
  const original = defaultLocale(config);
  // The default locale may have a folder of its own, or none.
  const originals = above && original ? [join(above, folderOf(original)), above] : [];
  return [
    ...aliased(name, config).map((path) => resolve(root, path)),
    ...originals.map((folder) => join(folder, below ?? "", name)),
  ];
}

function aliased(name: string, { root, vite }: AstroConfig): string[] {
  const ofVite = viteAliased(name, vite.resolve?.alias ?? []);
  const folder = fileURLToPath(root);
  const tsconfig = getTsconfig(folder) ?? getTsconfig(folder, "jsconfig.json");
  return [...ofVite, ...((tsconfig && createPathsMatcher(tsconfig)?.(name)) ?? [])];
}

function folderOf(locale: Locale): string {
  return typeof locale === "string" ? locale : locale.path;
}

function defaultLocale({ i18n }: AstroConfig): Locale | undefined {
  const isDefault = (locale: Locale): boolean => folderOf(locale) === i18n?.defaultLocale;
  return i18n?.locales.find(isDefault) ?? i18n?.defaultLocale;
}

/** A translated note is below a folder that is named after its locale. */
function translationOf(
  note: string,
  { i18n, root }: AstroConfig,
): { locale: Locale; above: string; below: string } | undefined {
  const folders = relative(fileURLToPath(root), dirname(note)).split(sep);
  for (const [index, folder] of folders.entries()) {
    const locale = i18n?.locales.find(
      (one) => folderOf(one).toLowerCase() === folder.toLowerCase(),
    );
    if (!locale) continue;
    const above = join(fileURLToPath(root), ...folders.slice(0, index));
    return { locale, above, below: join(...folders.slice(index + 1)) };
  }
  return undefined;
}
