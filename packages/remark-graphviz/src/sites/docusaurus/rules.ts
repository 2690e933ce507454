// Docusaurus has no hook that adds a remark plugin to all its content, so we edit its bundler rules.
// That rests on the MDX loader's path, its options `processors` and `crossCompilerCache`, and the
// order of a rule's `include`. If they change, plugin.ts or loader.ts fails the build.

import { readIfThere } from "@dotpair/core/node";

interface LoaderEntry {
  loader?: string;
  options?: {
    beforeDefaultRemarkPlugins?: unknown[];
    remarkPlugins?: unknown[];
    crossCompilerCache?: unknown;
  };
}

export type Rule = { use?: unknown; include?: unknown; resource?: unknown } | null | undefined;

interface Additions {
  /** The remark plugins that run before and after Docusaurus's own. */
  before: unknown;
  after: unknown;
  /** Makes a loader that receives the output of the MDX loader. */
  loader: (cachesDiagrams: boolean) => object;
  /** No page with a diagram can be in the bundler's cache. */
  isCold: boolean;
}

function isMdxLoader(use: LoaderEntry | undefined): boolean {
  return /[\\/](?:@docusaurus[\\/]|docusaurus-)mdx-loader[\\/]/.test(use?.loader ?? "");
}

/** A wrong answer costs only time, because our loader then keeps the page out of the cache. */
function seemsToHoldDiagram(file: string): boolean {
  return /[`~][ {.]*(?:dot|gv|graphviz)\b|\.(?:dot|gv)\b/i.test(String(readIfThere(file)));
}

/**
 * Extends each bundler rule that compiles Markdown. Gives their number and their content folders,
 * among which each translated one is followed by its original.
 *
 * With `future.faster`, the server build waits for the client build to compile a note for both. It
 * hangs if only the client has that note cached, as can happen when pictures are written while both
 * run. So notes with diagrams get a rule of their own, under which each build compiles for itself,
 * unless neither can have them cached.
 */
export function extendRules(
  rules: Rule[],
  additions: Additions,
): { count: number; contentFolders: string[] } {
  const mdxOf = (rule: Rule): LoaderEntry | undefined =>
    Array.isArray(rule?.use) ? (rule.use as LoaderEntry[]).find(isMdxLoader) : undefined;
  const extended = rules.flatMap((rule): Rule[] => {
    const options = mdxOf(rule)?.options;
    // The client build and the server build may share their list.
    if (!mdxOf(rule) || options?.beforeDefaultRemarkPlugins?.includes(additions.before))
      return [rule];
    if (!options?.crossCompilerCache) return [withDotpair(rule, additions, true)];
    const isPlain = (file: string): boolean => !seemsToHoldDiagram(file);
    return [
      { ...withDotpair(rule, additions, false), resource: isPlain },
      { ...withDotpair(rule, additions, true), resource: seemsToHoldDiagram },
    ];
  });
  rules.splice(0, rules.length, ...extended);
  const includes = rules.filter(mdxOf).map((rule) => rule?.include);
  const contentFolders = includes.flat().filter((path) => typeof path === "string");
  return { count: includes.length, contentFolders };
}

function withDotpair(
  rule: Rule,
  { before, after, loader, isCold }: Additions,
  cachesDiagrams: boolean,
): Rule {
  const use = (rule?.use as (LoaderEntry | undefined)[]).flatMap((entry) => {
    if (!isMdxLoader(entry)) return [entry];
    const { beforeDefaultRemarkPlugins = [], remarkPlugins = [] } = entry?.options ?? {};
    const options = {
      ...entry?.options,
      beforeDefaultRemarkPlugins: [...beforeDefaultRemarkPlugins, before],
      remarkPlugins: [after, ...remarkPlugins],
      // The existing processors lack our plugins. Without any, the loader makes new ones.
      processors: undefined,
      ...(cachesDiagrams && !isCold && { crossCompilerCache: undefined }),
    };
    return [loader(cachesDiagrams), { ...entry, options }];
  });
  return { ...rule, use };
}
