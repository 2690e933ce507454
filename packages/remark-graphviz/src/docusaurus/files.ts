import { dirname, join, relative, resolve } from "node:path";
import { isInside } from "@dotpair/core/node";

export interface SiteFolders {
  site: string;
  statics: string[];
  /** The folder with the translations of the locale that is being built. */
  translations: string;
  /** The content folders. Each translated one is followed by its original. */
  content: string[];
}

/** Where Docusaurus looks for an image, and the original's folder for a translated note. */
export function otherFiles(name: string, note: string, folders: SiteFolders): string[] {
  const { site, statics, translations, content } = folders;
  if (name.startsWith("@site/")) return [join(site, name.slice("@site/".length))];
  if (name.startsWith("/")) return statics.map((folder) => join(resolve(site, folder), name));
  return content.flatMap((translated, index) => {
    const original = content[index + 1];
    if (!original || !isInside(translations, translated) || !isInside(translated, note)) return [];
    return join(original, relative(translated, dirname(note)), name);
  });
}
