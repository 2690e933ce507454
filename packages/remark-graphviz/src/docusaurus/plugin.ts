import { join } from "node:path";
import { checkConfig, ConfigError, describeProblem, type Config } from "@dotpair/core";
import { encodePath } from "@dotpair/core/text";
import { fingerprint, PACKAGE, packageFile } from "../package.ts";
import { dropOlderPictures } from "../site/picture-cache.ts";
import { ProblemHistory } from "../site/problem-history.ts";
import { Site, type PageRecord } from "../site/site.ts";
import type { LoaderOptions } from "./loader.ts";
import { restoreFigures } from "./restore-figures.ts";
import { extendRules, type Rule } from "./rules.ts";
import { refuseOtherCaller } from "./wrong-setup.ts";

/** These options override `dotpair.config.json`. A fence's own options override both. */
export type Options = Config;

interface LoadContext {
  siteDir: string;
  generatedFilesDir: string;
  siteConfig: { themeConfig: object };
}

interface Compiler {
  options: { mode?: string; module: { rules: Rule[] } };
}

const NAME = `${PACKAGE}/docusaurus`;

/** The Docusaurus plugin: every `dot` fence in docs, blog and pages becomes a figure. */
export default function dotpair(context: LoadContext, options: unknown): { name: string } {
  refuseOtherCaller(context, options);
  const given = Object.entries(options as object).filter(([key]) => key !== "id");
  const config = checkConfig(Object.fromEntries(given), NAME);
  const pages = new Map<string, PageRecord>();
  const history = new ProblemHistory();
  let production = false;

  const cache = join(context.generatedFilesDir, "dotpair");
  const site = new Site(config, {
    folder: context.siteDir,
    cache,
    image: (_picture, path = "") => ({ url: encodePath(path) }),
    onPage: (page) => {
      pages.set(page.note, page);
      // In a build, the loader throws the errors.
      const problems = production ? page.warnings : [...page.warnings, ...page.errors];
      for (const problem of history.newAmong(page.note, problems)) {
        console.warn(`[dotpair] ${describeProblem(problem)}`);
      }
    },
  });

  // This runs as a bundler plugin, so it also sees the rules of plugins listed after ours.
  function apply({ options: { mode, module } }: Compiler): void {
    dropOlderPictures(cache);
    production = mode === "production";
    const loader = {
      loader: packageFile("docusaurus-loader.js"),
      // This is part of each module's name, so pages cached with other options are not reused.
      ident: `dotpair-${fingerprint(config)}`,
      options: { pages, production } satisfies LoaderOptions,
    };
    if (!extendRules(module.rules, { before: site.remarkPlugin, after: restoreFigures, loader })) {
      throw new ConfigError(`${NAME} finds no MDX loader to join in this version of Docusaurus`);
    }
  }

  const plugin = {
    name: "dotpair",
    getClientModules: () => [packageFile("../style.css"), packageFile("docusaurus-browser.js")],
    configureWebpack: () => ({ plugins: [{ apply }] }),
    // This hook is used because the theme has filled in its defaults by the time it runs.
    loadContent: () => {
      highlightDot(context.siteConfig.themeConfig);
    },
  };
  return plugin;
}

function highlightDot({ prism }: { prism?: { additionalLanguages?: string[] } }): void {
  const languages = prism?.additionalLanguages;
  if (languages && !languages.includes("dot")) languages.push("dot");
}
