import { checkConfig, type Config } from "@dotpair/core/options";
import { PACKAGE, packageFile, refuseBundling } from "../../package.ts";
import type { AstroConfig, Integration, ServerParameters, SetupParameters } from "./api.ts";
import { publishClient } from "./client.ts";
import { addMarkdownPlugin } from "./markdown.ts";
import { AstroSession } from "./session.ts";

/** These options override `dotpair.config.json`. A fence's own options override both. */
export type Options = Config;

/** The Astro integration: every `dot` fence in `.md` and `.mdx` becomes a figure. */
export default function dotpair(options?: Readonly<Options> | null): Integration {
  refuseBundling();
  const config = checkConfig(options ?? {}, `${PACKAGE}/astro`);
  let session: AstroSession | undefined;

  // Astro 5 swallows what a Markdown plugin throws, so the bundler fails the build instead.
  const vitePlugin = {
    name: "dotpair",
    enforce: "post",
    transform: async (_code: string, id: string) => {
      await session?.checkRendered(id);
    },
    generateBundle: () => session?.throwIfErrors(),
  };

  return {
    name: "dotpair",
    hooks: {
      "astro:config:setup": (parameters: SetupParameters) => {
        if (parameters.command === "preview") return;
        session = new AstroSession(config, parameters, publishClient(parameters));
        addMarkdownPlugin(parameters.config.markdown, session.plan, session.cacheIndex.token);
        parameters.updateConfig({ vite: { plugins: [vitePlugin] } });
        const stylesheet = packageFile("../style.css");
        parameters.injectScript("page-ssr", `import ${JSON.stringify(stylesheet)};`);
      },
      "astro:config:done": (parameters: { config: AstroConfig }) => {
        if (session) session.config = parameters.config;
      },
      "astro:server:setup": (parameters: ServerParameters) => session?.watch(parameters),
      "astro:build:start": () => session?.collectionsLoaded(),
      // A page may render Markdown while it is generated, after the bundler is done.
      "astro:build:done": () => session?.throwIfErrors(),
    },
  };
}
