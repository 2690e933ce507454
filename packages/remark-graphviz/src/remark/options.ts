import { ConfigError } from "@dotpair/core";
import { checkConfig, valueFault, type Config } from "@dotpair/core/options";
import * as v from "valibot";
import { PACKAGE } from "../package.ts";

/** These options override `dotpair.config.json`. A fence's own options override both. */
export interface Options extends Config {
  /** One folder for all pictures, relative to the working directory. Default: `attachments`. */
  outDir?: string | undefined;
  /** The URL at which `outDir` is served, such as `"/diagrams/"`. Default: links are relative. */
  publicPath?: string | undefined;
  /**
   * Make figures, with caption, source and clickable nodes, for a pipeline that ends in HTML.
   * Default: `false`, which adds an ordinary image after each fence.
   */
  figure?: boolean | undefined;
}

const OWN_OPTIONS = {
  outDir: v.optional(v.pipe(v.string("a path"), v.nonEmpty("a path"))),
  publicPath: v.optional(v.string("text")),
  figure: v.optional(v.boolean("true or false")),
};

type CheckedOptions = Pick<Options, keyof typeof OWN_OPTIONS> & { config: Config };

/** Checks the options, and separates the plugin's own from those that all hosts share. */
export function checkOptions(options: Readonly<Options>): CheckedOptions {
  if (typeof options !== "object" || Array.isArray(options)) {
    return { config: checkConfig(options, PACKAGE) };
  }
  const { outDir, publicPath, figure, ...config } = options;
  for (const name of Object.keys(OWN_OPTIONS) as (keyof typeof OWN_OPTIONS)[]) {
    const fault = valueFault(name, OWN_OPTIONS[name], options[name]);
    if (fault) throw new ConfigError(fault, PACKAGE);
  }
  if (publicPath !== undefined && outDir === undefined) {
    throw new ConfigError("publicPath needs outDir, the folder that is served there", PACKAGE);
  }
  return { outDir, publicPath, figure, config: checkConfig(config, PACKAGE) };
}
