// Obsidian Sync carries Markdown, but by default no JSON. So a config can also be a note, with two
// code blocks: the options that were set in the app, and a copy of the config file beside it.
// The options win over the file, and the file wins over its copy.

import { applyEdits, createScanner, modify, parseTree } from "jsonc-parser";
import { Refusal } from "../model/problem.ts";
import type { Edit, Span } from "../text/edit.ts";
import { FENCE_MARK } from "../text/fence-line.ts";
import { newlineAt } from "../text/lines.ts";
import { parseJson } from "./check.ts";
import type { Config } from "./options.ts";
import { CONFIG_FILE } from "./settings.ts";

export const SETTINGS_NOTE = "dotpair.config.md";

export type SettingsBlock = "options" | "copy";

const HEAD =
  "These are the settings of Dotpair for the diagrams in this folder and below it. " +
  "They are in a note so that they reach all your devices. Keep its name and its place.\n";
const LEADS: Record<SettingsBlock, string> = {
  options: `These options were set in Obsidian. They win over ${CONFIG_FILE}.`,
  copy: `This is a copy of ${CONFIG_FILE}, for the devices that do not have that file. Dotpair keeps it up to date.`,
};

/** An Obsidian comment, or a code block with its opening line, its marks, its info and its body. */
const BLOCKS = new RegExp(
  String.raw`%%[^]*?%%|^( {0,3}(${FENCE_MARK.source})(.*)(?:\r\n?|\n))([^]*?)(?:^ {0,3}\2[\`~]*[ \t]*$|(?![^]))`,
  "gm",
);

/** Finds a block's JSON. A block that says only `json` holds options. */
function blockIn(text: string, block: SettingsBlock): Span | undefined {
  const [found, second] = Array.from(text.matchAll(BLOCKS)).filter(([, , , info = ""]) => {
    const [language, name = "options"] = info.trim().toLowerCase().split(/\s+/);
    return language === "json" && name === block;
  });
  if (!found) return undefined;
  const [whole, opening = "", , , body = ""] = found;
  if (second) throw new Refusal("config", `it has more than one block of "json ${block}"`);
  if (whole === opening + body)
    throw new Refusal("config", `its block "json ${block}" is never closed`);
  return { start: found.index + opening.length, end: found.index + opening.length + body.length };
}

/** A block's JSON, with blank lines before it, so that an error has its line in the note. */
export function jsonInNote(text: string, block: SettingsBlock): string {
  const { start = 0, end = 0 } = blockIn(text, block) ?? {};
  return text.slice(0, start).replace(/[^\r\n]/g, "") + text.slice(start, end);
}

/** The edits that set one option. Its comments and the other options stay. */
export function optionEdits(text: string, name: string, value: unknown): Edit[] {
  return blockEdits(text, "options", (json) => {
    const formattingOptions = { insertSpaces: true, tabSize: 2 };
    const once = withoutRepeatedKeys(json);
    return applyEdits(once, modify(once, [name], value, { formattingOptions }));
  });
}

/** Sync's merge can leave a key twice. The last one counts, so the others go. */
function withoutRepeatedKeys(json: string): string {
  const properties = parseTree(json)?.children ?? [];
  const keys = properties.map(({ children }): unknown => children?.[0]?.value);
  const repeated = properties.find((_, index) => keys.includes(keys[index], index + 1));
  if (!repeated) return json;
  const end = repeated.offset + repeated.length;
  const scanner = createScanner(json, true);
  scanner.setPosition(end);
  scanner.scan();
  const comma = scanner.getTokenOffset();
  const rest = json.slice(end, comma) + json.slice(comma + 1);
  const before = json.slice(0, repeated.offset);
  return withoutRepeatedKeys((rest.startsWith("\n") ? before.replace(/\n *$/, "") : before) + rest);
}

/** A host's access to a folder of a vault that has, or had, a config file. */
export interface ConfigFolder {
  path: string;
  /** When a file in the folder was last saved, or nothing if it is missing. */
  savedAt(name: string): number | undefined | Promise<number | undefined>;
  /** Reads a file in the vault's own settings folder. */
  readVaultFile(name: string): Uint8Array | undefined | Promise<Uint8Array | undefined>;
  /** Edits the settings note. A missing one counts as empty, and is made if there are edits. */
  editNote(editsFor: (text: string) => Edit[]): Promise<void>;
}

export const OLD_CONFIG = `its copy differs from this device's ${CONFIG_FILE}, which is older, so your devices draw different pictures; save that file again to send its options to all devices, or delete it to use the copy`;

/**
 * Keeps the copies of config files current. A copy may hold another device's choice, so it is
 * replaced only if the file has changed: since we last saw it, or else since the note was saved.
 */
export class ConfigCopies {
  private readonly seen = new Map<string, { json: string; savedAt: number; isOld: boolean }>();

  /** `config` is absent if the file is gone. The first call that finds an old file says "old". */
  async update(
    folder: ConfigFolder,
    config: Config | undefined,
  ): Promise<"added" | "replaced" | "old" | undefined> {
    const last = this.seen.get(folder.path);
    const noteSavedAt = await folder.savedAt(SETTINGS_NOTE);
    const savedAt = (await folder.savedAt(CONFIG_FILE)) ?? 0;
    // Other ways to sync carry the config file itself, so those vaults need no extra note.
    if (noteSavedAt === undefined && !(await hasSyncOn(folder).catch(() => false)))
      return undefined;
    const json = JSON.stringify(config ?? {});
    const hasChanged = last
      ? last.json !== json || last.savedAt !== savedAt
      : savedAt >= (noteSavedAt ?? 0);

    let outcome = undefined as "added" | "replaced" | "old" | undefined;
    await folder.editNote((text) => {
      const copy = JSON.stringify(readBlock(text, "copy"));
      if (copy === json) outcome = undefined;
      // A deleted file takes only its own copy with it.
      else if (!config) outcome = copy === last?.json ? "replaced" : undefined;
      else if (!blockIn(text, "copy")) outcome = "added";
      else outcome = hasChanged ? "replaced" : "old";
      if (!outcome || outcome === "old") return [];
      return blockEdits(text, "copy", () => JSON.stringify(config ?? {}, undefined, 2));
    });
    this.seen.set(folder.path, { json, savedAt, isOld: outcome === "old" });
    return outcome === "old" && last?.isOld ? undefined : outcome;
  }
}

async function hasSyncOn(folder: ConfigFolder): Promise<boolean> {
  const name = "core-plugins.json";
  const plugins = parseJson((await folder.readVaultFile(name)) ?? new Uint8Array(), name);
  // Older versions of Obsidian keep a list of the plugins that are on.
  if (Array.isArray(plugins)) return plugins.includes("sync");
  return (plugins as { sync?: unknown }).sync === true;
}

/** A block that is not JSON may have swallowed a person's text, so this throws. */
function readBlock(text: string, block: SettingsBlock): unknown {
  return parseJson(new TextEncoder().encode(jsonInNote(text, block)), SETTINGS_NOTE);
}

function blockEdits(text: string, block: SettingsBlock, change: (json: string) => string): Edit[] {
  const eol = newlineAt(text, 0);
  const withLineEnds = (lines: string): string => lines.replaceAll("\n", eol);
  const span = blockIn(text, block);
  readBlock(text, block);
  const before = span ? text.slice(span.start, span.end) : "";
  const after = `${change(before.replaceAll(eol, "\n").trim() || "{}").trimEnd()}\n`;
  if (span) return withLineEnds(after) === before ? [] : [{ ...span, text: withLineEnds(after) }];
  const added = `${text ? "" : HEAD}\n${LEADS[block]}\n\n\`\`\`json ${block}\n${after}\`\`\`\n`;
  return [{ start: text.length, end: text.length, text: withLineEnds(added) }];
}
