import { existsSync } from "node:fs";
import { describeProblem } from "@dotpair/core";
import type { PageRecord } from "../site/site.ts";

export interface LoaderOptions {
  pages: Map<string, PageRecord>;
  production: boolean;
}

interface LoaderContext {
  resourcePath: string;
  getOptions(): LoaderOptions;
  cacheable(flag: boolean): void;
  addDependency(file: string): void;
  addMissingDependency(file: string): void;
}

/** Runs after the MDX loader, and tells the bundler what a remark plugin has no way to. */
export default function loader(this: LoaderContext, code: string): string {
  const { pages, production } = this.getOptions();
  const page = pages.get(this.resourcePath);
  if (!page) return code;
  const { configs, files, warnings, errors, incomplete } = page;

  // Docusaurus hangs if its server build compiles a note that its client build has cached.
  // Pictures appear while both run, so a build never trusts its cache for a note that has any.
  const volatile = production && (files.length > 0 || warnings.length > 0 || incomplete);
  if (volatile) this.cacheable(false);
  for (const file of volatile ? [] : [...configs, ...files]) {
    if (existsSync(file)) this.addDependency(file);
    else this.addMissingDependency(file);
  }
  if (production && errors.length > 0) {
    throw Object.assign(new Error(errors.map(describeProblem).join("\n")), {
      stack: "",
      hideStack: true,
    });
  }
  return code;
}
