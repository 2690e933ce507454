// Obsidian Sync carries Markdown, but by default no JSON. So a config can also be a note, with two
// code blocks: the options that were set in the app, and a copy of the config file beside it.

import { applyEdits, modify } from "jsonc-parser";
import type { Edit, Span } from "../text/edit.ts";
import type { Config } from "./options.ts";
import { CONFIG_FILE } from "./settings.ts";

export const SETTINGS_NOTE = "dotpair.config.md";

export type SettingsBlock = "options" | "copy";

const HEAD = `These are the settings of Dotpair for the diagrams in this folder and below it. They are in a note so that they reach all your devices. Keep its name and its place.\n`;
const LEADS: Record<SettingsBlock, string> = {
  options: `These options were set in Obsidian. They win over ${CONFIG_FILE}.`,
  copy: `This is a copy of ${CONFIG_FILE}, for the devices that do not have that file. Dotpair keeps it up to date.`,
};

function blockIn(text: string, block: SettingsBlock): Span | undefined {
  const found = new RegExp(`^(\`\`\`json ${block}[ \\t]*\\r?\\n)([^]*?)^\`\`\``, "m").exec(text);
  if (!found) return undefined;
  const start = found.index + (found[1] ?? "").length;
  return { start, end: start + (found[2] ?? "").length };
}

/** A block's JSON, with blank lines before it, so that an error has its line in the note. */
export function jsonInNote(text: string, block: SettingsBlock): string {
  const span = blockIn(text, block);
  if (span)
    return text.slice(0, span.start).replace(/[^\n]/g, "") + text.slice(span.start, span.end);
  // A block that has lost its end must not count as empty. This makes it invalid JSON.
  const unclosed = text.search(new RegExp(`^\`\`\`json ${block}\\s*$`, "m"));
  return unclosed < 0 ? "" : `${text.slice(0, unclosed).replace(/[^\n]/g, "")}{`;
}

/** The edits that set one option. Its comments and the other options stay. */
export function optionEdits(text: string, name: string, value: unknown): Edit[] {
  return blockEdits(text, "options", (json) => {
    const formattingOptions = { insertSpaces: true, tabSize: 2 };
    return applyEdits(json, modify(json, [name], value, { formattingOptions }));
  });
}

/** The edits that make the note's copy equal to the config file. An empty config needs none. */
export function copyEdits(text: string, config: Config): Edit[] {
  if (Object.keys(config).length === 0 && !blockIn(text, "copy")) return [];
  return blockEdits(text, "copy", () => `${JSON.stringify(config, undefined, 2)}\n`);
}

function blockEdits(text: string, block: SettingsBlock, change: (json: string) => string): Edit[] {
  const span = blockIn(text, block);
  if (!span) {
    const added = `\n${LEADS[block]}\n\n\`\`\`json ${block}\n${change("{}\n")}\`\`\`\n`;
    return [{ start: text.length, end: text.length, text: text === "" ? HEAD + added : added }];
  }
  const before = text.slice(span.start, span.end).replaceAll("\r\n", "\n");
  const after = change(before.trim() ? before : "{}\n");
  return after === before ? [] : [{ ...span, text: after }];
}
