import { dirname, join, relative, resolve } from "node:path";
import type { Config } from "@dotpair/core";
import { isInside, pathFrom } from "@dotpair/core/node";
import { dropOlderPictures } from "../site/picture-cache.ts";
import { Site } from "../site/site.ts";
import { viteAliased } from "../site/vite.ts";
import type { ViteConfig } from "./api.ts";

/** The alias by which a page imports its pictures from the cache. */
export const PICTURES = "@dotpair-pictures";

export function cacheOf({ vitepress }: ViteConfig): string {
  return join(vitepress.cacheDir, "dotpair");
}

export function openSite(options: Config, config: ViteConfig): Site {
  const { srcDir, rewrites, site } = config.vitepress;
  const localeKey = (note: string): string => {
    const path = pathFrom(srcDir, note);
    const page = rewrites.map[path] ?? path;
    return Object.keys(site.locales).find((key) => page.startsWith(`${key}/`)) ?? "root";
  };
  dropOlderPictures(cacheOf(config));
  return new Site(options, {
    folder: isInside(process.cwd(), srcDir) ? process.cwd() : resolve(srcDir),
    cache: cacheOf(config),
    image: (picture) => ({ url: `${PICTURES}/${picture.path}` }),
    localeOf: (note) => site.locales[localeKey(note)]?.lang ?? site.lang,
    otherFiles(name, note) {
      if (name.startsWith("/")) return [join(config.publicDir, name), join(srcDir, name)];
      const aliased = viteAliased(name, config.resolve.alias).map((path) => resolve(srcDir, path));
      const translated = join(srcDir, localeKey(note));
      if (!isInside(translated, note)) return aliased;
      return [...aliased, join(srcDir, relative(translated, dirname(note)), name)];
    },
  });
}
