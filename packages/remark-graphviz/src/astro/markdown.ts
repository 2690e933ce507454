import { ConfigError } from "@dotpair/core";
import type { Site } from "../site/site.ts";
import type { Markdown } from "./api.ts";
import { DOT_GRAMMAR } from "./grammar.ts";
import { satteriPlugin } from "./satteri.ts";

/**
 * Joins whichever Markdown processor the site has. We go first, so that the site's own plugins
 * see the links in a picture. `token` is only there to be seen by Astro's digest of the config.
 */
export function joinMarkdown(markdown: Markdown, site: Site, token: object): void {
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

  // In place, since Expressive Code holds this list already if Starlight was set up before us.
  const { langs } = markdown.shikiConfig;
  if (!langs.some(({ name }) => name === DOT_GRAMMAR.name)) langs.push(DOT_GRAMMAR);
}
