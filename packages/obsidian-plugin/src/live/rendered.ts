// Draws diagrams wherever Obsidian renders Markdown: Reading view, callouts, embedded notes, PDF
// export, and the code blocks of Live Preview.

import { EditorView } from "@codemirror/view";
import { languageOf } from "@dotpair/core/markdown";
import { cached } from "@dotpair/core/text";
import type { MarkdownSectionInformation } from "obsidian";
import { notePathOf } from "../editor/fences.ts";
import { currentText } from "../vault/open-notes.ts";
import { LiveDiagram, type FenceLocator } from "./diagram.ts";
import { HOVER_SOURCE } from "./inline-svg.ts";
import type { CodeBlock } from "./last-good.ts";
import type { CodeBlockHandler, Live } from "./live.ts";
import { embedsIn, SavedEmbed } from "./saved-embed.ts";

/** This sort order runs our post-processor after the code block processors of all plugins. */
const SORT_ORDER = 100;

export function drawInRenderedNotes(live: Live): void {
  const { host } = live;
  host.registerHoverLinkSource(HOVER_SOURCE, { display: host.manifest.name, defaultMod: true });
  host.registerMarkdownPostProcessor(async (section, context) => {
    // No processor receives `DOT`, `{dot}` or the languages of a new root.
    const codes = Array.from(section.querySelectorAll('pre > code[class*="language-"]'));
    if (codes.length > 0) await live.tryNoteAt(context.sourcePath);
    const drawings = codes.map(async (code) => {
      const info = /language-(\S+)/.exec(code.className)?.[1] ?? "";
      if (!live.draws(info) || !section.contains(code)) return;
      const element = createDiv();
      code.parentElement?.replaceWith(element);
      await codeBlockHandler(live, info)(code.textContent.replace(/\n$/, ""), element, context);
    });
    await Promise.all(drawings);

    const embeds = embedsIn(section).map((embed) => new SavedEmbed(live, embed, section, context));
    for (const embed of embeds) context.addChild(embed);
    await Promise.all(embeds.map((embed) => embed.refresh()));
  }, SORT_ORDER);
}

/** Counts the identical code blocks seen in each rendering context, to tell them apart. */
const blockCounts = new WeakMap<object, Map<string, number>>();

/**
 * Obsidian passes a code block's language and body, but not the rest of its info string, its line
 * or its embed. We get those by finding the block among the fences of its note.
 */
export function codeBlockHandler(live: Live, info: string): CodeBlockHandler {
  return async (body, element, context) => {
    // If Obsidian refused a registration half-way, it still calls us after the plugin unloads.
    if (live.host.lifetime.aborted) {
      element.createEl("pre").createEl("code", { text: body });
      return;
    }
    const block = { info, body, line: 0, closed: true };
    const key = keyOf(block);
    const counts = cached(blockCounts, context, () => new Map<string, number>());
    const ordinal = counts.get(key) ?? 0;
    counts.set(key, ordinal + 1);

    const locate: FenceLocator["locate"] = async (note, path) => {
      const section = sectionInEditor(element, path) ?? context.getSectionInfo(element);
      const text = section?.text ?? (await currentText(live.host.app, path));
      const fences = await live.fencesIn(text, note);
      const matches = fences.filter((fence) => keyOf(fence) === key);
      const within = matches.filter(
        ({ line }) => section && section.lineStart < line && line <= section.lineEnd + 1,
      );
      const likely = within.length > 0 ? within : matches;
      // Another plugin may render text that is not in any note.
      return { fence: likely[ordinal] ?? likely[0] ?? block, fences, text };
    };
    const locator = { path: context.sourcePath, code: body, locate };
    const diagram = new LiveDiagram(live, element, locator);
    context.addChild(diagram);
    await diagram.refresh();
  };
}

/** Ignores whitespace, because Obsidian's parser and ours may keep different indentation. */
function keyOf({ info, body }: CodeBlock): string {
  return `${languageOf(info) ?? ""} ${body.replace(/\s+/g, "")}`;
}

/** Asks the editor, since Live Preview gives no section info for a code block in a callout. */
function sectionInEditor(element: Element, path: string): MarkdownSectionInformation | undefined {
  const editor = element.closest<HTMLElement>(".cm-editor");
  const view = editor && !element.closest(".markdown-embed") && EditorView.findFromDOM(editor);
  if (!view || notePathOf(view.state) !== path || !view.contentDOM.contains(element)) return;
  const { doc } = view.state;
  const { from, to } = view.lineBlockAt(view.posAtDOM(element));
  const lineAt = (offset: number): number => doc.lineAt(offset).number - 1;
  return { text: doc.toString(), lineStart: lineAt(from), lineEnd: lineAt(to) };
}
