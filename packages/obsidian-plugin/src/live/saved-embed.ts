import type { Fence } from "@dotpair/core";
import {
  endsLine,
  findOwnEmbed,
  headingRole,
  type BlockRole,
  type Embed,
} from "@dotpair/core/markdown";
import { isPicturePath } from "@dotpair/core/paths";
import { basename, decodePath, lineStarts, pointAt } from "@dotpair/core/text";
import type { MarkdownPostProcessorContext } from "obsidian";
import { currentText } from "../vault/open-notes.ts";
import { LiveElement, type Live } from "./live.ts";

/** The class that hides an embed whose diagram is drawn live. */
export const HIDDEN = "dotpair-paired";

/**
 * A moved embed stays visible if it is a link or part of a text, or if its fence is in a callout,
 * which may be folded.
 */
export function embedToHide({ embed, moved, prefix }: Fence): Embed | undefined {
  const staysVisible = embed?.link ?? (embed?.standing !== "alone" || prefix.includes(">"));
  return moved && staysVisible ? undefined : embed;
}

/** Finds the embeds of our pictures in an element, except those inside a live diagram. */
export function embedsIn(element: HTMLElement): HTMLElement[] {
  return Array.from(element.querySelectorAll<HTMLElement>(".internal-embed[src]")).filter(
    (embed) => isPicturePath(pathOf(embed)) && !embed.closest(".dotpair"),
  );
}

/**
 * One of our pictures in rendered Markdown. It is hidden while it is the embed of a live diagram.
 * It stays visible if it is embedded anywhere else, or if its fence is gone.
 */
export class SavedEmbed extends LiveElement {
  constructor(
    live: Live,
    embed: HTMLElement,
    private readonly section: HTMLElement,
    private readonly context: MarkdownPostProcessorContext,
  ) {
    super(live, embed, context.sourcePath);
  }

  async refresh(): Promise<void> {
    // If the note cannot be read, there is no live picture, so the saved one must stay visible.
    const paired = await this.isPaired().catch(() => false);
    this.containerEl.toggleClass(HIDDEN, paired);
  }

  private async isPaired(): Promise<boolean> {
    const { live, containerEl: embed, section } = this;
    const note = await live.noteAt(this.path);
    const info = this.context.getSectionInfo(section);
    if (isOwnedIn(info ? section : (embed.getRootNode() as ParentNode), embed)) return true;

    // In Reading view the fence is a separate section, which may not be in the DOM.
    // A moved embed is known only from the note's text, too.
    const text = info?.text ?? (await currentText(live.host.app, this.path));
    const starts = lineStarts(text);
    const isNamesake = (path: string): boolean => basename(path) === basename(pathOf(embed));
    if (info && embed !== embedsIn(section).find((other) => isNamesake(pathOf(other))))
      return false;
    return (await live.fencesIn(text, note)).some((fence) => {
      const own = embedToHide(fence);
      if (!own || !isNamesake(own.path) || !live.draws(fence.info)) return false;
      const line = pointAt(starts, own.start).line - 1;
      return info
        ? line === info.lineStart || (fence.moved && line > info.lineStart && line <= info.lineEnd)
        : fence.moved;
    });
  }
}

function pathOf(embed: Element): string {
  return decodePath(embed.getAttribute("src") ?? "").replace(/[#?|][^/]*$/, "");
}

/** Whether a diagram inside `scope` owns an embed, by the core's rule. */
function isOwnedIn(scope: ParentNode, embed: Element): boolean {
  return Array.from(scope.querySelectorAll(".dotpair")).some((diagram) => {
    const own = findOwnEmbed(blocksAfter(diagram, scope), roleOf).embed;
    return own !== undefined && leadingNode(own) === embed;
  });
}

function* blocksAfter(diagram: Node, scope: Node): Generator<Node> {
  const parent = diagram.parentNode;
  const isWrapped = parent !== scope && parent && unwrapped(parent) === diagram;
  for (let next = (isWrapped ? parent : diagram).nextSibling; next; next = next.nextSibling) {
    if (next.nodeType !== Node.TEXT_NODE || next.textContent?.trim()) yield unwrapped(next);
  }
}

function roleOf(block: Node): BlockRole {
  if (/^H\d$/.test(block.nodeName)) return headingRole(block.textContent?.trim() ?? "");
  const first = leadingNode(block);
  if (!first?.instanceOf(HTMLElement) || !first.hasClass("internal-embed")) return "other";
  const next = first.nextSibling;
  const textAfter = next?.nodeName === "BR" ? "" : (next?.textContent ?? "");
  return isPicturePath(pathOf(first)) && endsLine(textAfter) ? "embed" : "other";
}

/** In a tight list an embed has no paragraph around it. */
function leadingNode(block: Node): Node | null {
  return block.nodeName === "P" ? block.firstChild : block;
}

/** Obsidian puts each block in a `div`: with a class such as `el-p`, or with none for print. */
function unwrapped(node: Node): Node {
  const isWrapper =
    node.instanceOf(HTMLElement) && node.tagName === "DIV" && /^(?:$|el-)/.test(node.className);
  return isWrapper && node.childNodes.length === 1 ? (node.firstChild ?? node) : node;
}
