import * as v from "valibot";
import { ConfigError } from "../model/problem.ts";
import { join, leavesRoot } from "../text/path.ts";
import { checkConfig } from "./check.ts";
import type { Config } from "./options.ts";

/** The folder that makes a root a vault. */
export const VAULT_FOLDER = ".obsidian";

/** The settings of an Obsidian vault that bear on notes and embeds. */
export interface Vault {
  /** What the vault's settings make the default of our options. */
  defaults: Config;
  linkFormat: "shortest" | "relative" | "absolute";
  /** "Excluded files": path prefixes and patterns. */
  excluded: (string | RegExp)[];
}

const appSchema = v.object({
  attachmentFolderPath: v.nullish(v.string(), "/"),
  useMarkdownLinks: v.nullish(v.boolean(), false),
  newLinkFormat: v.nullish(v.picklist(["shortest", "relative", "absolute"]), "shortest"),
  userIgnoreFilters: v.nullish(v.array(v.string()), []),
});

/** Reads the parsed content of a vault's app.json; `origin` names that file in errors. */
export function readVault(app: unknown, origin: string): Vault {
  const result = v.safeParse(appSchema, Array.isArray(app) ? "a list" : app);
  if (!result.success) {
    const [issue] = result.issues;
    throw new ConfigError(`${v.getDotPath(issue) ?? "damaged"}: ${issue.message}`, origin);
  }
  const { attachmentFolderPath, useMarkdownLinks, newLinkFormat, userIgnoreFilters } =
    result.output;
  if (leavesRoot(join(attachmentFolderPath))) {
    throw new ConfigError("attachmentFolderPath leads out of the vault", origin);
  }
  const links = useMarkdownLinks ? "markdown" : "wiki";
  return {
    defaults: checkConfig({ attachments: attachmentFolderPath, links }, origin),
    linkFormat: newLinkFormat,
    excluded: userIgnoreFilters.flatMap(readFilter),
  };
}

function readFilter(filter: string): (string | RegExp)[] {
  const pattern = /^\/(.+)\/$/.exec(filter.trim())?.[1];
  if (pattern === undefined) return filter.trim() ? [filter.trim().toLowerCase()] : [];
  try {
    return [new RegExp(pattern, "i")];
  } catch {
    // The vault still opens in Obsidian with such a filter, so it must not stop us.
    return [];
  }
}

export function isExcluded(vault: Vault, path: string): boolean {
  return vault.excluded.some((filter) =>
    typeof filter === "string" ? path.toLowerCase().startsWith(filter) : filter.test(path),
  );
}
