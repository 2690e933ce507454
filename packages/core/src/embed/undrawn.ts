// What looks like a diagram. Nothing of the kind is skipped in silence.

import type { Nodes, Root } from "mdast";
import { decodeString } from "micromark-util-decode-string";
import { languageOf } from "../diagram/info.ts";
import { warning, type Problem } from "../model/problem.ts";
import { MKDOCS_OPENER } from "../note/blocks.ts";
import type { Note } from "../note/note.ts";
import { commentsIn, VERBATIM_HTML } from "../note/prose.ts";
import { frontMatterEnd, isContainerLanguage, leavesIn, spanOf } from "../note/tree.ts";
import { DEFAULT_SETTINGS, type Settings } from "../options/settings.ts";
import { isWithin, spanAt, type Span } from "../text/edit.ts";
import { FENCE_MARK } from "../text/fence-line.ts";
import { findingPlacer, LINE_END, lineStart } from "../text/lines.ts";

const OPENER = new RegExp(String.raw`(?:${FENCE_MARK.source}|:::(?=\{))(?=(.{0,300}))`, "g");
/** Languages that other tools use for Graphviz, such as `dot-svg`, `kroki-graphviz` and `digraph`. */
const RELATED_LANGUAGE = /(?:^|[-_])(?:dot|graphviz|viz|digraph)(?:$|[-_])|^graph$/;

interface Opener {
  at: number;
  info: string;
}

/** Finds whatever looks like the start of a diagram's fence, without asking where it stands. */
export function diagramOpeners(text: string, settings: Settings): Opener[] {
  return [...text.matchAll(OPENER)].flatMap(({ 1: info = "", index: at }) => {
    const language = languageOf(decodeString(info), settings.languages) ?? "";
    // One of our usual languages is missing from the settings only if a person has turned it off.
    const isRelated =
      RELATED_LANGUAGE.test(language) && !DEFAULT_SETTINGS.languages.includes(language);
    return isRelated || settings.languages.includes(language) ? { at, info } : [];
  });
}

/** MyST directives whose content is Markdown, and not an example of code. */
const MYST_CONTAINER =
  /^\{(?:admonition|attention|card|caution|danger|dropdown|error|figure|grid.*|hint|important|margin|note|seealso|sidebar|tab-.*|tip|toggle|warning)\}$/;

/** Warns of each fence that looks like a diagram but is not drawn, unless it is plainly an example. */
export function findUndrawn(tree: Root, text: string, note: Note, drawn: Span[]): Problem[] {
  const openers = diagramOpeners(text, note.settings).filter(({ at, info }) => {
    if (isWithin(drawn, at) || info.includes("`")) return false;
    return /(?:^|[\r\n])[ \t>*+\-\d.):`~]*$/.test(text.slice(Math.max(0, at - 200), at));
  });
  if (openers.length === 0) return [];

  const blocks = leavesIn(tree).map(({ node }) => ({ ...spanOf(node), node }));
  const comments = commentsIn(tree, text, note);
  const place = findingPlacer(text, note.path);
  return openers.flatMap(({ at, info }) => {
    const block = spanAt(blocks, at);
    if (isWithin(comments, at)) return [];
    // Real front matter does not start with an empty line.
    const isBetweenRules =
      at < frontMatterEnd(text) && /^---[ \t]*\r?\n\s*\n/.test(text.slice(0, 99));
    const cause = isBetweenRules
      ? 'the "---" in the first line makes it front matter; remove that line'
      : block && causeOf(block.node, { at, info }, text, note);
    const message = `this looks like a diagram, but is not drawn: ${cause ?? ""}`;
    return cause ? place(warning("not-drawn", message, at)) : [];
  });
}

function causeOf(block: Nodes, { at, info }: Opener, text: string, note: Note): string | undefined {
  const { start } = spanOf(block);
  const indented =
    "it is indented too far. In MkDocs admonitions and tabs, the dotpair command draws it if an mkdocs.yml is at or above the note";
  if (text[at] === ":")
    return block.type === "paragraph" ? "write it with backticks, not colons" : undefined;
  if (block.type === "paragraph") return indented;
  if (block.type === "html" && !VERBATIM_HTML.test(text.slice(start, at)))
    return "it is inside an HTML block; put a blank line above it";
  if (block.type !== "code") return undefined;

  if (start >= lineStart(text, at) && block.lang) {
    const language = languageOf(info, note.settings.languages) ?? "";
    if (/^\{(?:di)?graph\}$/.test(block.lang)) return "use {graphviz} with a whole graph";
    const holdsGraph = /\b(?:di)?graph\b[^{]{0,100}\{/.test(block.value);
    return holdsGraph ? `add "${language}" to the "languages" option, or call it dot` : undefined;
  }
  const { lang } = block;
  if (lang && MYST_CONTAINER.test(lang))
    return `it is inside ${lang}; write that directive with colons`;
  if (lang && isContainerLanguage(lang))
    return `"${lang}" holds Markdown only in an Obsidian vault`;
  if (lang) return undefined;
  // The paragraph above tells indented code from the content of another dialect's container.
  const above = text.slice(Math.max(0, start - 2000), start).trimEnd();
  const lines = (above.split(/\n[ \t\r>]*\n/).at(-1) ?? "")
    .split(LINE_END)
    .map((line) => line.replace(/^[ \t>]*/, ""));
  if (lines.some((line) => /^[:~][ \t]/.test(line)))
    return "in a definition list, most viewers take it for indented code; do not indent it";
  const opener = new RegExp(`^${MKDOCS_OPENER.source}`);
  return !note.mkdocs && lines.some((line) => opener.test(line)) ? indented : undefined;
}
