// Draws diagrams wherever Obsidian renders Markdown: Reading view, callouts, embedded notes, PDF
// export, and the code blocks of Live Preview.

import type { MarkdownPostProcessorContext } from "obsidian";
import { LiveDiagram } from "./diagram.ts";
import type { CodeBlock } from "./last-good.ts";
import { HOVER_SOURCE } from "./links.ts";
import type { Live } from "./live.ts";
import { locatorOf } from "./locate.ts";
import { embedsIn, SavedEmbed } from "./saved-embed.ts";

/** This sort order runs our post-processor after the code block processors of all plugins. */
const SORT_ORDER = 100;

export async function drawCodeBlock(
  live: Live,
  block: CodeBlock,
  element: HTMLElement,
  context: MarkdownPostProcessorContext,
): Promise<void> {
  // If Obsidian refused a registration half-way, it still calls us after the plugin unloads.
  if (live.host.lifetime.aborted) {
    element.createEl("pre").createEl("code", { text: block.body });
    return;
  }
  const diagram = new LiveDiagram(live, element, locatorOf(live, block, element, context));
  context.addChild(diagram);
  await diagram.refresh();
}

export function drawInRenderedNotes(live: Live): void {
  const { host } = live;
  host.registerHoverLinkSource(HOVER_SOURCE, { display: host.manifest.name, defaultMod: true });
  host.registerMarkdownPostProcessor(async (section, context) => {
    await drawOtherSpellings(live, section, context);
    const embeds = embedsIn(section).map((embed) => new SavedEmbed(live, embed, section, context));
    for (const embed of embeds) context.addChild(embed);
    await Promise.all(embeds.map((embed) => embed.refresh()));
  }, SORT_ORDER);
}

/** Draws the blocks that no processor received: `DOT`, `{dot}` and the languages of a new root. */
async function drawOtherSpellings(
  live: Live,
  section: HTMLElement,
  context: MarkdownPostProcessorContext,
): Promise<void> {
  const codes = Array.from(section.querySelectorAll('pre > code[class*="language-"]'));
  if (codes.length === 0) return;
  await live.noteAt(context.sourcePath).catch(() => undefined);
  await Promise.all(
    codes.map(async (code) => {
      const info = /language-(\S+)/.exec(code.className)?.[1] ?? "";
      if (!live.languages.holds(info) || !section.contains(code)) return;
      const element = createDiv();
      code.parentElement?.replaceWith(element);
      const body = code.textContent.replace(/\n$/, "");
      await drawCodeBlock(live, { info, body }, element, context);
    }),
  );
}
