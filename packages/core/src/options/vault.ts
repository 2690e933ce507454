import * as v from "valibot";
import { orUndefined } from "../model/calls.ts";
import { join, leavesRoot } from "../text/path.ts";
import { checkConfig, KeyError, keysOf } from "./check.ts";
import type { Config } from "./options.ts";

/** The folder that makes a root a vault. */
export const VAULT_FOLDER = ".obsidian";

/** The settings of an Obsidian vault that affect notes and embeds. */
export interface Vault {
  /** The defaults for our options that follow from the vault's settings. */
  defaults: Config;
  linkFormat: "shortest" | "relative" | "absolute";
  /** The path prefixes and patterns in Obsidian's "Excluded files" setting. */
  excluded: (string | RegExp)[];
}

const isInVault = (path: string): boolean => !leavesRoot(join(path));
const folder = v.pipe(v.string(), v.check(isInVault, "it leads out of the vault"));
const appSchema = v.object({
  attachmentFolderPath: v.nullish(folder, "/"),
  useMarkdownLinks: v.nullish(v.boolean(), false),
  newLinkFormat: v.nullish(v.picklist(["shortest", "relative", "absolute"]), "shortest"),
  userIgnoreFilters: v.nullish(v.array(v.string()), []),
});

/** Reads the parsed content of a vault's app.json; `origin` names that file in errors. */
export function readVault(app: unknown, origin: string): Vault {
  const result = v.safeParse(appSchema, Array.isArray(app) ? "a list" : app);
  if (!result.success) {
    const [issue] = result.issues;
    const key = v.getDotPath(issue) ?? "damaged";
    throw new KeyError(`${key}: ${issue.message}`, origin, keysOf(issue));
  }
  const { attachmentFolderPath, useMarkdownLinks, newLinkFormat, userIgnoreFilters } =
    result.output;
  const links = useMarkdownLinks ? "markdown" : "wiki";
  return {
    defaults: checkConfig({ attachments: attachmentFolderPath, links }, origin),
    linkFormat: newLinkFormat,
    excluded: userIgnoreFilters.flatMap(readFilter),
  };
}

function readFilter(filter: string): (string | RegExp)[] {
  const pattern = /^\/(.+)\/$/.exec(filter.trim())?.[1];
  if (pattern === undefined) return filter.trim() ? [filter.trim()] : [];
  // Obsidian opens a vault that has an invalid pattern, so we skip the pattern too.
  return orUndefined(() => [new RegExp(pattern, "i")]) ?? [];
}
