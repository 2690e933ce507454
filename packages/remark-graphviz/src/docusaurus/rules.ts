interface LoaderEntry {
  loader?: string;
  options?: { beforeDefaultRemarkPlugins?: unknown[]; remarkPlugins?: unknown[] };
}

export type Rule = { use?: unknown; include?: unknown } | null | undefined;

interface Additions {
  /** The remark plugins that run before and after Docusaurus's own. */
  before: unknown;
  after: unknown;
  /** A loader that receives the output of the MDX loader. */
  loader: object;
}

function isMdxLoader(use: LoaderEntry | undefined): boolean {
  return /[\\/](?:@docusaurus[\\/]|docusaurus-)mdx-loader[\\/]/.test(use?.loader ?? "");
}

/** Extends each bundler rule that compiles Markdown. Returns those rules. */
export function extendRules(rules: Rule[], { before, after, loader }: Additions): Rule[] {
  const found: Rule[] = [];
  for (const rule of rules) {
    if (!rule || !Array.isArray(rule.use)) continue;
    rule.use = (rule.use as (LoaderEntry | undefined)[]).flatMap((use) => {
      if (!isMdxLoader(use)) return [use];
      found.push(rule);
      const { beforeDefaultRemarkPlugins = [], remarkPlugins = [] } = use?.options ?? {};
      // The client build and the server build share their rules.
      if (beforeDefaultRemarkPlugins.includes(before)) return [use];
      const options = {
        ...use?.options,
        beforeDefaultRemarkPlugins: [...beforeDefaultRemarkPlugins, before],
        remarkPlugins: [after, ...remarkPlugins],
        // The existing processors lack our plugins. Without any, the loader makes new ones.
        processors: undefined,
      };
      return [{ ...loader }, { ...use, options }];
    });
  }
  return found;
}
