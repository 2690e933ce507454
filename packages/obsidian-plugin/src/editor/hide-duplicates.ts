import type { EditorView } from "@codemirror/view";
import type { Live } from "../live/live.ts";
import { embedsIn, HIDDEN } from "../live/saved-embed.ts";
import { fencesField, type Tracked } from "./fences.ts";
import { PREVIEW } from "./preview.ts";

/** Rendered Markdown inside the editor, whose embeds see to themselves. */
const RENDERED = ".cm-content :is(.cm-callout, .markdown-embed, .markdown-rendered)";

/**
 * Makes each diagram show once in Live Preview, where its code block, its preview and its embed
 * could all be on screen. When Obsidian draws which is not documented, so this goes by what is there.
 */
export class DuplicateHider {
  private hidden = new Set<Element>();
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
    this.hide(new Set(fences.length > 0 ? this.findDoubles(fences) : []));
  }

  destroy(): void {
    this.observer.disconnect();
    for (const element of this.hidden) element.removeClass(HIDDEN);
  }

  private findDoubles(fences: Tracked[]): Element[] {
    const { view } = this;
    const place = (element: Element): { element: Element; from: number; to: number } => {
      const { from, to } = view.lineBlockAt(view.posAtDOM(element));
      return { element, from, to };
    };
    const diagrams = Array.from(view.contentDOM.querySelectorAll(".dotpair"), place);
    const embeds = embedsIn(view.contentDOM)
      .filter((embed) => !embed.parentElement?.closest(RENDERED))
      .map(place);

    return fences.flatMap(({ fence, from, to, embed = -1 }) => {
      const shown = diagrams.filter((diagram) => diagram.from <= to && from <= diagram.to);
      const isAbove = to < view.viewport.from && this.live.languages.holds(fence.info);
      const previews = shown.filter(({ element }) => element.hasClass(PREVIEW));
      const saved = embeds.find((one) => one.from <= embed && embed <= one.to);
      return [
        ...(shown.length > previews.length ? previews : []),
        ...(saved && (shown.length > 0 || isAbove) ? [saved] : []),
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
