import { ConfigError } from "@dotpair/core";
import { checkConfig, type Config } from "@dotpair/core/options";
import { PACKAGE, refuseBundling } from "../../package.ts";
import { DOT_GRAMMAR } from "../shared/grammar.ts";
import type { MarkdownIt } from "./markdown-it.ts";
import { addMarkdownRules } from "./markdown.ts";
import { vitePlugin } from "./plugin.ts";

/** These options override `dotpair.config.json`. A fence's own options override both. */
export type Options = Config;

interface UserConfig {
  extends?: unknown;
  markdown?: { config?: (md: MarkdownIt) => unknown; languages?: unknown[] };
  vite?: { plugins?: unknown[] };
}

const NAME = `${PACKAGE}/vitepress`;

/** Wraps a VitePress config: every `dot` fence in a page becomes a figure. */
export default function withDotpair<Site extends object>(
  config: Site,
  options?: Readonly<Options> | null,
): Site {
  refuseBundling();
  if (Object(config) !== config || "renderer" in config)
    throw new ConfigError("write it as: export default withDotpair(config, options)", NAME);
  return extend(config, checkConfig(options ?? {}, NAME)) as Site;
}

function extend(given: unknown, options: Config): unknown {
  if (given instanceof Promise) return given.then((config) => extend(config, options));
  if (typeof given === "function")
    return (...all: unknown[]) => extend(Reflect.apply(given, undefined, all), options);
  const config = given as UserConfig;
  const { markdown = {}, vite = {} } = config;
  // VitePress keeps only one `markdown.config`, so ours must not replace that of a theme.
  if (config.extends && !markdown.config)
    return { ...config, extends: extend(config.extends, options) };
  const addRules = (md: MarkdownIt): unknown => {
    addMarkdownRules(md);
    return markdown.config?.(md);
  };
  const languages = [DOT_GRAMMAR, ...(markdown.languages ?? [])];
  return {
    ...config,
    markdown: { ...markdown, languages, config: addRules },
    vite: { ...vite, plugins: [vitePlugin(options), ...(vite.plugins ?? [])] },
  };
}
