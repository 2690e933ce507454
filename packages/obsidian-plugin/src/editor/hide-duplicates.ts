import type { EditorView } from "@codemirror/view";
import type { Live } from "../live/live.ts";
import { embedsIn, HIDDEN } from "../live/saved-embed.ts";
import { fencesField, type TrackedFence } from "./fences.ts";
import { PREVIEW } from "./preview.ts";

/** Matches rendered Markdown inside the editor. `SavedEmbed` hides the embeds there. */
const RENDERED = ".cm-content :is(.cm-callout, .markdown-embed, .markdown-rendered)";

/**
 * Shows each diagram only once in Live Preview, where its code block, preview and embed could all
 * be on screen. Obsidian does not document when it draws each of them, so this inspects the DOM.
 */
export class DuplicateHider {
  private hidden = new Set<Element>();
  private destroyed = false;
  private readonly observer = new MutationObserver(() => {
    this.apply();
  });

  constructor(
    private readonly live: Live,
    private readonly view: EditorView,
  ) {
    this.observer.observe(view.contentDOM, { childList: true, subtree: true });
  }

  apply(): void {
    const fences = this.view.state.field(fencesField, false) ?? [];
    this.hide(new Set(fences.length > 0 ? this.findDuplicates(fences) : []));
  }

  /** For use during an update, when the DOM is not yet current. */
  applySoon(): void {
    queueMicrotask(() => {
      if (!this.destroyed) this.apply();
    });
  }

  destroy(): void {
    this.destroyed = true;
    this.observer.disconnect();
    for (const element of this.hidden) element.removeClass(HIDDEN);
  }

  private findDuplicates(fences: TrackedFence[]): Element[] {
    const { view } = this;
    const withRange = (element: Element): { element: Element; from: number; to: number } => {
      const { from, to } = view.lineBlockAt(view.posAtDOM(element));
      return { element, from, to };
    };
    const diagrams = Array.from(view.contentDOM.querySelectorAll(".dotpair"), withRange);
    const embeds = embedsIn(view.contentDOM)
      .filter((embed) => !embed.parentElement?.closest(RENDERED))
      .map(withRange);

    return fences.flatMap(({ fence, from, to, embedStart = -1 }) => {
      const shown = diagrams.filter((diagram) => diagram.from <= to && from <= diagram.to);
      const isAbove = to < view.viewport.from && this.live.languages.holds(fence.info);
      const previews = shown.filter(({ element }) => element.hasClass(PREVIEW));
      const saved = embeds.find((embed) => embed.from <= embedStart && embedStart <= embed.to);
      // Obsidian selects an image that the cursor is on, and Backspace then deletes it.
      const hasCursor =
        saved &&
        view.hasFocus &&
        view.state.selection.ranges.some(({ head }) => saved.from <= head && head <= saved.to);
      return [
        ...(shown.length > previews.length ? previews : []),
        ...(saved && !hasCursor && (shown.length > 0 || isAbove) ? [saved] : []),
      ].map(({ element }) => element);
    });
  }

  private hide(elements: Set<Element>): void {
    const changed = [...this.hidden, ...elements].filter(
      (element) => element.hasClass(HIDDEN) !== elements.has(element),
    );
    for (const element of changed) element.toggleClass(HIDDEN, elements.has(element));
    this.hidden = elements;
    if (changed.length > 0) this.view.requestMeasure();
  }
}
