// Our Vite plugin. VitePress has no hook that can wait before a page is rendered, so this rests on its
// own plugin: that is named "vitepress", renders in `transform` (and in version 1 also in
// `handleHotUpdate`), and keeps the site's settings in Vite's config. If not, the build fails.

import { dirname, join, relative, resolve } from "node:path";
import { ConfigError, failure } from "@dotpair/core";
import { isInside, pathFrom } from "@dotpair/core/node";
import type { Config } from "@dotpair/core/options";
import { dropOlderPictures } from "../shared/picture-cache.ts";
import { ProblemLog, type Logger } from "../shared/problem-log.ts";
import { drawingFirst, type Render } from "./render-again.ts";
import { Site, type PageRecord } from "../shared/site.ts";
import { Reloader, viteAliased, type DevServer, type ViteAliases } from "../shared/vite.ts";

interface SiteConfig {
  srcDir: string;
  cacheDir: string;
  markdown: { cache?: boolean };
  rewrites: { map: Partial<Record<string, string>> };
  site: { lang: string; locales: Partial<Record<string, { lang?: string }>> };
}

interface ViteConfig {
  command: string;
  logger: Logger;
  publicDir: string;
  resolve: { alias: ViteAliases };
  plugins: { name: string; transform?: Render | { handler: Render }; handleHotUpdate?: Render }[];
  vitepress: SiteConfig;
}

/** The alias by which a page imports its pictures from the cache. */
const PICTURES = "@dotpair-pictures";
const NO_PLUGIN = "Dotpair cannot join this version of VitePress; it works with 1.6 and 2";
const NOT_RUN = failure(
  "setup",
  "not drawn, since VitePress rendered this note without Dotpair's rules; " +
    "something may have replaced markdown.config, or this version of VitePress may need a newer Dotpair",
);

const STATIC_MARKUP =
  /\bcreateStaticVNode\((?:"[^"\\]*(?:\\.[^"\\]*)*"|'[^'\\]*(?:\\.[^'\\]*)*'), \d+\)/g;

let firstInProcess: SiteConfig | undefined;

export function vitePlugin(options: Config): object {
  // The client build and the server build share these.
  let site: Site | undefined;
  let log: ProblemLog | undefined;
  let reloader: Reloader | undefined;

  const onPage = (record: PageRecord): void => {
    log?.add(record);
    reloader?.watch(record.note, record.digests);
  };

  return {
    name: "dotpair",
    config: (config: ViteConfig) => ({ resolve: { alias: { [PICTURES]: cacheOf(config) } } }),
    configResolved(config: ViteConfig) {
      const host = config.plugins.find(({ name }) => name === "vitepress");
      if (!host?.transform) throw new ConfigError(NO_PLUGIN);
      site ??= openSite(options, config);
      log ??= new ProblemLog(named(config.logger), config.command === "build");
      const { transform, handleHotUpdate } = host;
      if (typeof transform === "function") host.transform = drawingFirst(transform, site, onPage);
      else transform.handler = drawingFirst(transform.handler, site, onPage);
      if (handleHotUpdate) host.handleHotUpdate = drawingFirst(handleHotUpdate, site, onPage);

      // VitePress keeps its rendered pages while the process lives, and knows nothing of the files
      // that a diagram reads. So they may serve only the two halves of one build.
      firstInProcess ??= config.vitepress;
      if (config.command !== "build" || config.vitepress !== firstInProcess)
        config.vitepress.markdown.cache = false;
    },
    configureServer(server: DevServer) {
      reloader = new Reloader(server);
    },
    async transform(_code: string, id: string) {
      if (site && id.endsWith(".md") && !site.planned.has(resolve(id)))
        log?.add(await site.problemIfDiagram(resolve(id), NOT_RUN));
    },
    // Version 2 cuts static markup out of a page's script up to the last such call on a line, and so
    // breaks a script that has two on one. An inline SVG leads to that, so we end each line early.
    renderChunk: {
      order: "pre",
      handler: (code: string, { facadeModuleId }: { facadeModuleId: string | null }) =>
        facadeModuleId?.endsWith(".md") ? code.replace(STATIC_MARKUP, "$&\n") : null,
    },
    buildEnd(error?: Error) {
      // Version 2 shows only the bundler's own error, which ours may explain.
      if (error) log?.logErrors();
      else log?.throwIfErrors();
    },
  };
}

function named(logger: Logger): Logger {
  const log = (level: keyof Logger) => (message: string) => {
    logger[level](`[dotpair] ${message}`);
  };
  return { warn: log("warn"), error: log("error") };
}

function cacheOf({ vitepress }: Partial<ViteConfig>): string {
  if (!vitepress) throw new ConfigError(NO_PLUGIN);
  return join(vitepress.cacheDir, "dotpair");
}

function openSite(options: Config, config: ViteConfig): Site {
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
