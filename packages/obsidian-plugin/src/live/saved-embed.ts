import { isPicturePath, standsAlone } from "@core/note/embed.ts";
import { isRenderedTitle } from "@core/note/dialect.ts";
import { lineStarts, pointAt } from "@core/text/lines.ts";
import { decodePath } from "@core/text/url.ts";
import { MarkdownRenderChild, type MarkdownPostProcessorContext } from "obsidian";
import type { Live, LiveView } from "./live.ts";

/** On an embed whose diagram is drawn live. */
export const HIDDEN = "dotpair-paired";

/** The embeds of our pictures in an element, but for those that a diagram shows itself. */
export function embedsIn(element: HTMLElement): HTMLElement[] {
  return Array.from(element.querySelectorAll<HTMLElement>(".internal-embed[src]")).filter(
    (embed) =>
      isPicturePath(decodePath(embed.getAttribute("src") ?? "").replace(/[#?|][^/]*$/, "")) &&
      !embed.closest(".dotpair"),
  );
}

/**
 * One of our pictures in rendered Markdown. It hides while it is the embed of a live diagram; the
 * same picture anywhere else, or one whose fence is gone, still shows.
 */
export class SavedEmbed extends MarkdownRenderChild implements LiveView {
  path: string;
  readonly inputs = [];

  constructor(
    private readonly live: Live,
    embed: HTMLElement,
    private readonly section: HTMLElement,
    private readonly context: MarkdownPostProcessorContext,
  ) {
    super(embed);
    this.path = context.sourcePath;
  }

  override onload(): void {
    this.live.views.add(this);
  }

  override onunload(): void {
    this.live.views.delete(this);
  }

  async refresh(): Promise<void> {
    // A diagram whose note cannot be read has no picture, so the saved one must stay.
    const paired = await this.isPaired().catch(() => false);
    this.containerEl.toggleClass(HIDDEN, paired);
  }

  private async isPaired(): Promise<boolean> {
    const { live, containerEl: embed, section } = this;
    const note = await live.noteAt(this.path);
    const info = this.context.getSectionInfo(section);
    if (followsDiagram(embed, info ? section : undefined)) return true;
    if (!info || embed !== embedsIn(section)[0]) return false;

    // In Reading view the fence is a section of its own, and may be off the page.
    const fences = await live.fencesIn(info.text, note);
    const starts = lineStarts(info.text);
    return fences.some(
      (fence) =>
        fence.embed &&
        live.languages.holds(fence.info) &&
        pointAt(starts, fence.embed.start).line === info.lineStart + 1,
    );
  }
}

/** The stored format's rule of ownership, on rendered Markdown. It looks no further out than `limit`. */
function followsDiagram(embed: Element, limit: Element | undefined): boolean {
  const next = embed.nextSibling;
  if (next && next.nodeName !== "BR" && !standsAlone(next.textContent ?? "")) return false;
  let before = blockBefore(embed, limit);
  if (
    before &&
    /^H\d$/.test(before.nodeName) &&
    isRenderedTitle(before.textContent?.trim() ?? "")
  ) {
    before = blockBefore(before, limit);
  }
  return before?.instanceOf(HTMLElement) === true && before.hasClass("dotpair");
}

/** What comes right before a node, seen through the paragraph and plain wrappers around both. */
function blockBefore(node: Node, limit: Element | undefined): Node | undefined {
  if (node === limit) return undefined;
  let before = node.previousSibling;
  while (before?.nodeType === Node.TEXT_NODE && !before.textContent?.trim()) {
    before = before.previousSibling;
  }
  if (before)
    return isWrapper(before) && before.childNodes.length === 1
      ? (before.firstChild ?? before)
      : before;
  const parent = node.parentElement;
  return parent && (parent.tagName === "P" || isWrapper(parent))
    ? blockBefore(parent, limit)
    : undefined;
}

/** Obsidian puts each block in a `div`: `el-p` and the like, or without a class for print. */
function isWrapper(node: Node): boolean {
  return (
    node.instanceOf(HTMLElement) && node.tagName === "DIV" && /^(?:$|el-)/.test(node.className)
  );
}
