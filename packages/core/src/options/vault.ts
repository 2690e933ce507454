import * as v from "valibot";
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
    throw new KeyError(
      `${v.getDotPath(issue) ?? "damaged"}: ${issue.message}`,
      origin,
      keysOf(issue),
    );
  }
  const { attachmentFolderPath, useMarkdownLinks, newLinkFormat, userIgnoreFilters } =
    result.output;
  if (leavesRoot(join(attachmentFolderPath))) {
    throw new KeyError("attachmentFolderPath leads out of the vault", origin, [
      "attachmentFolderPath",
    ]);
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
  if (pattern === undefined) return filter.trim() ? [filter.trim()] : [];
  try {
    return [new RegExp(pattern, "i")];
  } catch {
    // Obsidian opens a vault that has an invalid pattern, so we skip the pattern too.
    return [];
  }
}

/** The first of the vault's "Excluded files" that matches a path. */
export function excludingFilter(vault: Vault, path: string): string | undefined {
  const matches = (filter: string | RegExp): boolean =>
    typeof filter === "string"
      ? path.toLowerCase().startsWith(filter.toLowerCase())
      : filter.test(path);
  const filter = vault.excluded.find(matches);
  return typeof filter === "object" ? `/${filter.source}/` : filter;
}
