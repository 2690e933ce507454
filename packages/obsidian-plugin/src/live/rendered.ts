// Obsidian's Markdown renderer: Reading view, callouts, embedded notes, PDF export, and the code
// blocks of Live Preview.

import type { MarkdownPostProcessorContext } from "obsidian";
import { LiveDiagram } from "./diagram.ts";
import type { CodeBlock } from "./last-good.ts";
import { HOVER_SOURCE } from "./links.ts";
import type { Live } from "./live.ts";
import { locatorOf } from "./locate.ts";
import { embedsIn, SavedEmbed } from "./saved-embed.ts";

/** After the code block processors, ours and others'. */
const LATE = 100;

export async function drawCodeBlock(
  live: Live,
  block: CodeBlock,
  element: HTMLElement,
  context: MarkdownPostProcessorContext,
): Promise<void> {
  // A registration that Obsidian refused half-way is never taken back.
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
  }, LATE);
}

/** Draws `DOT`, `{dot}` and the languages of a root not seen before, which no processor was given. */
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
      await drawCodeBlock(
        live,
        { info, body: code.textContent.replace(/\n$/, "") },
        element,
        context,
      );
    }),
  );
}
