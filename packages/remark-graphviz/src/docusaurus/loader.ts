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

/** Runs after the MDX loader to report dependencies and errors, which a remark plugin cannot do. */
export default function loader(this: LoaderContext, code: string): string {
  const { pages, production } = this.getOptions();
  const page = pages.get(this.resourcePath);
  if (!page) return code;
  const { configs, files, warnings, errors, incomplete } = page;

  // Docusaurus hangs if its server build compiles a note that its client build has cached. Pictures
  // are written while both builds run, so a build never caches a note that has pictures.
  const volatile = production && (files.length > 0 || warnings.length > 0 || incomplete);
  if (volatile) this.cacheable(false);
  for (const file of volatile ? [] : [...configs, ...files]) {
    if (existsSync(file)) this.addDependency(file);
    else this.addMissingDependency(file);
  }
  if (production && errors.length > 0) {
    const message = errors.map(describeProblem).join("\n");
    throw Object.assign(new Error(message), { stack: "", hideStack: true });
  }
  return code;
}
