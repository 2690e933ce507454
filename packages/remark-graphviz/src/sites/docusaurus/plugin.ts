import { dirname, join, relative, resolve } from "node:path";
import { ConfigError } from "@dotpair/core";
import { isInside } from "@dotpair/core/node";
import { checkConfig, type Config } from "@dotpair/core/options";
import { encodePath } from "@dotpair/core/text";
import type { Root } from "mdast";
import type { Transformer } from "unified";
import { fingerprint, PACKAGE, packageFile, refuseBundling } from "../../package.ts";
import { replaceNodes } from "../../markdown-tree/replacements.ts";
import { dropOlderPictures } from "../shared/picture-cache.ts";
import { ProblemHistory } from "../shared/problem-log.ts";
import { Site } from "../shared/site.ts";
import type { LoaderOptions } from "./loader.ts";
import { recordNode } from "./record.ts";
import { restoreFigures } from "./restore-figures.ts";
import { extendRules, type Rule } from "./rules.ts";
import { refuseOtherCaller } from "./wrong-setup.ts";

/** These options override `dotpair.config.json`. A fence's own options override both. */
export type Options = Config;

interface LoadContext {
  siteDir: string;
  generatedFilesDir: string;
  localizationDir: string;
  i18n: { currentLocale: string; localeConfigs: Partial<Record<string, { htmlLang: string }>> };
  siteConfig: { themeConfig: object; staticDirectories: string[] };
}

interface Compiler {
  options: { mode?: string; module: { rules: Rule[] } };
}

const NAME = `${PACKAGE}/docusaurus`;

/** The Docusaurus plugin: every `dot` fence in docs, blog and pages becomes a figure. */
export default function dotpair(context: LoadContext, options: unknown): { name: string } {
  refuseOtherCaller(context, options);
  refuseBundling();
  const given = Object.entries(options as object).filter(([key]) => key !== "id");
  const config = checkConfig(Object.fromEntries(given), NAME);
  const history = new ProblemHistory();
  let contentFolders: string[] = [];
  const { currentLocale, localeConfigs } = context.i18n;
  const locale = localeConfigs[currentLocale]?.htmlLang ?? currentLocale;
  const cache = join(context.generatedFilesDir, "dotpair");
  const site = new Site(config, {
    folder: context.siteDir,
    cache,
    image: (_picture, path = "") => ({ url: encodePath(path) }),
    otherFiles: (name, note) => otherFiles(name, note, context, contentFolders),
    localeOf: () => locale,
  });
  const before = (): Transformer<Root> => async (tree, file) => {
    const { record, replacements } = await site.plan(tree, String(file), file.history[0]);
    replaceNodes(tree, replacements);
    tree.children.push(recordNode(record));
  };
  let pictures: ReturnType<typeof dropOlderPictures> | undefined;
  let hasJoined = false;
  const refuseUnlessJoined = (): void => {
    if (!hasJoined)
      throw new ConfigError(`${NAME} finds no MDX loader to join in this version of Docusaurus`);
  };

  // This runs as a bundler plugin, so it also sees the rules of plugins listed after ours.
  function apply({ options: { mode, module } }: Compiler): void {
    const { since, isNew: isCold } = (pictures ??= dropOlderPictures(cache));
    const loader = (cachesDiagrams: boolean): object => ({
      loader: packageFile("docusaurus-loader.js"),
      // This is part of each module's name, so pages cached with other options or pictures are not reused.
      ident: `dotpair-${fingerprint(config, locale)}${cachesDiagrams ? `-${Math.trunc(since)}` : ""}`,
      options: {
        site,
        history,
        production: mode === "production",
        cachesDiagrams,
      } satisfies LoaderOptions,
    });
    const joined = extendRules(module.rules, { before, after: restoreFigures, loader, isCold });
    [hasJoined, contentFolders] = [joined.count > 0, joined.contentFolders];
    refuseUnlessJoined();
  }

  const plugin = {
    name: "dotpair",
    getClientModules: () => [packageFile("../style.css"), packageFile("docusaurus-browser.js")],
    configureWebpack: () => ({ plugins: [{ apply }] }),
    // A later Docusaurus might stop calling `configureWebpack`.
    postBuild: refuseUnlessJoined,
    // This hook is used because the theme has filled in its defaults by the time it runs.
    loadContent: () => {
      highlightDot(context.siteConfig.themeConfig);
    },
  };
  return plugin;
}

/** Where Docusaurus looks for an image, and the original's folder for a translated note. */
function otherFiles(name: string, note: string, context: LoadContext, content: string[]): string[] {
  const { siteDir, siteConfig, localizationDir } = context;
  if (name.startsWith("@site/")) return [join(siteDir, name.slice("@site/".length))];
  if (name.startsWith("/"))
    return siteConfig.staticDirectories.map((folder) => join(resolve(siteDir, folder), name));
  return content.flatMap((translated, index) => {
    const original = content[index + 1];
    const holdsNote = isInside(localizationDir, translated) && isInside(translated, note);
    return original && holdsNote ? join(original, relative(translated, dirname(note)), name) : [];
  });
}

function highlightDot({ prism }: { prism?: { additionalLanguages?: string[] } }): void {
  const languages = prism?.additionalLanguages;
  if (languages && !languages.includes("dot")) languages.push("dot");
}
