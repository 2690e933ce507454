// Runs after the MDX loader to report dependencies and errors, which a remark plugin cannot do.
// It rests on the query `?truncated` of a blog post's summary, and on webpack's `fs.purge`.

import { existsSync } from "node:fs";
import { describeProblem, failure } from "@dotpair/core";
import type { ProblemHistory } from "../shared/problem-log.ts";
import type { PageProblems, Site } from "../shared/site.ts";
import { takeRecord } from "./record.ts";

export interface LoaderOptions {
  site: Site;
  history: ProblemHistory;
  production: boolean;
  /** Whether a page with diagrams may be cached. `extendRules` says when it may not. */
  cachesDiagrams: boolean;
}

interface LoaderContext {
  resourcePath: string;
  resourceQuery: string;
  fs: { purge?(files: string[]): void };
  getOptions(): LoaderOptions;
  cacheable(flag: boolean): void;
  addDependency(file: string): void;
  addMissingDependency(file: string): void;
}

const NOT_RUN = failure(
  "setup",
  "not drawn, since Docusaurus compiled this note without Dotpair's transform; " +
    "this version of Docusaurus may need a newer Dotpair",
);

export default async function loader(this: LoaderContext, compiled: string): Promise<string> {
  const { code, record } = takeRecord(compiled);
  const { site, production, cachesDiagrams } = this.getOptions();
  if (!record) {
    const problems = await site.problemIfDiagram(this.resourcePath, NOT_RUN);
    if (problems.warnings.length + problems.errors.length > 0) this.cacheable(false);
    report(this, problems);
    return code;
  }
  const { configs, files, warnings, incomplete } = record;

  // A cached note would not repeat its warnings.
  const volatile =
    production && ((!cachesDiagrams && files.length > 0) || warnings.length > 0 || incomplete);
  if (volatile) this.cacheable(false);
  for (const file of volatile ? [] : [...configs, ...files]) {
    if (existsSync(file)) this.addDependency(file);
    else this.addMissingDependency(file);
  }
  // webpack may remember a picture as missing, from when it checked whether its cached page is valid.
  if (files.length > 0) this.fs.purge?.(files);
  report(this, record);
  return code;
}

/** Errors fail a build. The dev server only logs them, because the page shows them too. */
function report(context: LoaderContext, { warnings, errors }: PageProblems): void {
  // The whole post has all the problems of its beginning.
  if (new URLSearchParams(context.resourceQuery).has("truncated")) return;
  const { history, production } = context.getOptions();
  const logged = production ? warnings : [...warnings, ...errors];
  for (const problem of history.newAmong(context.resourcePath, logged)) {
    console.warn(`[dotpair] ${describeProblem(problem)}`);
  }
  if (production && errors.length > 0) {
    const message = errors.map(describeProblem).join("\n");
    throw Object.assign(new Error(message), { stack: "", hideStack: true });
  }
}
