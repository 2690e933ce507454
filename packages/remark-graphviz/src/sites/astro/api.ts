// The parts of the Astro and Vite APIs that we use, declared here so that neither is a dependency.

import type { Logger } from "../shared/problem-log.ts";
import type { DevServer, ViteAliases } from "../shared/vite.ts";

export interface Markdown {
  /** Absent before Astro 6.4. Those versions always use remark. */
  processor?: { name: string; options: { mdastPlugins?: unknown[]; remarkPlugins?: unknown[] } };
  remarkPlugins: unknown[];
  shikiConfig: { langs: { name?: string }[] };
}

export type Locale = string | { path: string; codes: string[] };

export interface AstroConfig {
  root: URL;
  srcDir: URL;
  publicDir: URL;
  cacheDir: URL;
  base: string;
  build: { assets: string; assetsPrefix?: string | { js?: string; fallback: string } };
  markdown: Markdown;
  experimental?: { collectionStorage?: unknown; collectionStorageDrivers?: boolean };
  i18n?: { defaultLocale: string; locales: Locale[] };
  vite: { resolve?: { alias?: ViteAliases } };
}

export interface SetupParameters {
  command: string;
  config: AstroConfig;
  logger: Logger;
  updateConfig: (config: object) => unknown;
  injectScript: (stage: "page-ssr", code: string) => void;
  injectRoute: (route: { pattern: string; entrypoint: URL; prerender: boolean }) => void;
  createCodegenDir: () => URL;
}

export interface ServerParameters {
  server: DevServer;
  refreshContent?: (options: object) => Promise<void>;
}

export interface Integration {
  name: string;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- must fit every Astro's own type
  hooks: Record<string, (parameters: any) => void | Promise<void>>;
}
