interface LoaderEntry {
  loader?: string;
  options?: { beforeDefaultRemarkPlugins?: unknown[]; remarkPlugins?: unknown[] };
}

export type Rule = { use?: unknown } | null | undefined;

export interface Additions {
  /** Remark plugins, for before and after Docusaurus's own. */
  before: unknown;
  after: unknown;
  /** A loader for what the MDX loader gives. */
  loader: object;
}

function isMdxLoader(use: LoaderEntry | undefined): boolean {
  return /[\\/](?:@docusaurus[\\/]|docusaurus-)mdx-loader[\\/]/.test(use?.loader ?? "");
}

/** Adds to each of a bundler's rules that compiles Markdown. False if there is none. */
export function joinMdxRules(rules: Rule[], { before, after, loader }: Additions): boolean {
  let joined = false;
  for (const rule of rules) {
    if (!rule || !Array.isArray(rule.use)) continue;
    rule.use = (rule.use as (LoaderEntry | undefined)[]).flatMap((use) => {
      if (!isMdxLoader(use)) return [use];
      joined = true;
      const { beforeDefaultRemarkPlugins = [], remarkPlugins = [] } = use?.options ?? {};
      const options = {
        ...use?.options,
        beforeDefaultRemarkPlugins: [...beforeDefaultRemarkPlugins, before],
        remarkPlugins: [after, ...remarkPlugins],
        // These were made without us. The loader makes its own when it gets none.
        processors: undefined,
      };
      return [{ ...loader }, { ...use, options }];
    });
  }
  return joined;
}
