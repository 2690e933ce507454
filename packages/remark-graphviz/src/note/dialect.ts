import type { Settings } from "../options/settings.ts";

/** What decides how a note's Markdown is read. */
export interface Note {
  path: string;
  settings: Settings;
}

export function isNotePath(path: string): boolean {
  return /\.(?:md|markdown|mdx)$/i.test(path);
}

export function isMdx({ path }: Pick<Note, "path">): boolean {
  return /\.mdx$/i.test(path);
}

/** What opens the comments that Obsidian and MDX hide, and that plain Markdown sees fences in. */
export function commentOpeners(dialect: Note): string[] {
  return [...(dialect.settings.vault ? ["%%"] : []), ...(isMdx(dialect) ? ["{/*", "<!--"] : [])];
}

/** Fences of the Columns and Admonition plugins, whose content Obsidian shows as Markdown. */
export function isContainerLanguage(language: string): boolean {
  return /^(?:col|col-md|ad-[\w-]+)$/i.test(language);
}

/** Whether a heading reads "Rendered". After a fence, the embed's place is under such a one. */
export function isRenderedTitle(title: string): boolean {
  return /^[*_]*rendered[*_]*$/i.test(title);
}

/** Where a note's YAML or TOML front matter ends, or 0. */
export function frontMatterEnd(text: string): number {
  const mark = /^(---|\+\+\+)[ \t]*(?=[\r\n])/.exec(text)?.[1];
  if (!mark) return 0;
  const close = (
    mark === "---" ? /[\r\n]---[ \t]*(?![^\r\n])/ : /[\r\n]\+\+\+[ \t]*(?![^\r\n])/
  ).exec(text);
  return close ? close.index + close[0].length : 0;
}

/** Where the code span that opens at `start` ends; where its backticks end, if it never closes. */
export function codeSpanEnd(text: string, start: number): number {
  const backticks = /`+/g;
  backticks.lastIndex = start;
  const opening = backticks.exec(text)?.[0].length ?? 0;
  for (let run; (run = backticks.exec(text));) {
    if (run[0].length === opening) return backticks.lastIndex;
  }
  return start + opening;
}
