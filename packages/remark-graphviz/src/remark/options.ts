import { checkConfig, ConfigError, valueFault, type Config } from "@dotpair/core";
import * as v from "valibot";
import { PACKAGE } from "../package.ts";

/** Options of the plugin. They win over `dotpair.config.json`, and a fence's own win over them. */
export interface Options extends Config {
  /** One folder for all pictures, from the working directory. Default: as `attachments` says. */
  outDir?: string | undefined;
  /** The URL at which `outDir` is served, such as `"/diagrams/"`. Default: links are relative. */
  publicPath?: string | undefined;
  /**
   * Make figures, with caption, source and clickable nodes, for a pipeline that ends in HTML.
   * Default: `false`, which adds an ordinary image after each fence.
   */
  figure?: boolean | undefined;
}

const OWN = {
  outDir: v.optional(v.pipe(v.string("a path"), v.nonEmpty("a path"))),
  publicPath: v.optional(v.string("text")),
  figure: v.optional(v.boolean("true or false")),
};

type Checked = Pick<Options, keyof typeof OWN> & { config: Config };

/** Checks the plugin's options, and parts its own from those that every host has. */
export function checkOptions(options: Readonly<Options>): Checked {
  if (typeof options !== "object" || Array.isArray(options)) {
    return { config: checkConfig(options, PACKAGE) };
  }
  const { outDir, publicPath, figure, ...config } = options;
  for (const name of Object.keys(OWN) as (keyof typeof OWN)[]) {
    const fault = valueFault(name, OWN[name], options[name]);
    if (fault) throw new ConfigError(fault, PACKAGE);
  }
  if (publicPath !== undefined && outDir === undefined) {
    throw new ConfigError("publicPath needs outDir, the folder that is served there", PACKAGE);
  }
  return { outDir, publicPath, figure, config: checkConfig(config, PACKAGE) };
}
