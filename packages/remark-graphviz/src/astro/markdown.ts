import { ConfigError } from "@dotpair/core";
import type { Site } from "../site/site.ts";
import type { Markdown } from "./api.ts";
import { DOT_GRAMMAR } from "./grammar.ts";
import { satteriPlugin } from "./satteri.ts";

/**
 * Adds our plugin to the site's Markdown processor. It runs first, so that the site's own plugins
 * see the links in a picture. `token` is passed only so that Astro hashes it with the config.
 */
export function addMarkdownPlugin(markdown: Markdown, site: Site, token: object): void {
  const { processor } = markdown;
  const remark = [site.remarkPlugin, token];
  if (!processor) markdown.remarkPlugins = [remark, ...markdown.remarkPlugins];
  else if (processor.name === "unified") processor.options.remarkPlugins?.unshift(remark);
  else if (processor.name === "satteri") {
    processor.options.mdastPlugins?.unshift({ ...satteriPlugin(site), token });
  } else {
    throw new ConfigError(
      `Dotpair needs markdown.processor to be satteri() or unified(), not "${processor.name}"`,
    );
  }

  // Change the list in place: if Starlight was set up before us, Expressive Code already holds it.
  const { langs } = markdown.shikiConfig;
  if (!langs.some(({ name }) => name === DOT_GRAMMAR.name)) langs.push(DOT_GRAMMAR);
}
