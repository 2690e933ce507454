// Live Preview: the diagram beneath the fence that is being edited, and each diagram only once.

import type { Extension } from "@codemirror/state";
import { Decoration, EditorView, WidgetType } from "@codemirror/view";
import { editorLivePreviewField } from "obsidian";
import { LiveDiagram } from "../live/diagram.ts";
import type { Live } from "../live/live.ts";
import { embedsIn, HIDDEN } from "../live/saved-embed.ts";
import { blockOf, fenceAtCursor, fencesField, notePathOf, type TrackedFence } from "./fences.ts";

const PREVIEW = "dotpair-preview";

/** Drawing takes some 20 ms more, and a person notices a wait of about 100 ms. */
export const PREVIEW_AFTER_MS = 60;

const diagrams = new WeakMap<Element, LiveDiagram>();

/** Draws the diagram beneath the fence with the cursor, where Live Preview shows only code. */
export function previewWhileTyping(live: Live): Extension {
  const inputs = ["selection", fencesField, editorLivePreviewField] as const;
  return EditorView.decorations.compute(inputs, (state) => {
    const enabled = live.host.settings.previewWhileTyping && state.field(editorLivePreviewField);
    const tracked = enabled ? fenceAtCursor(state) : undefined;
    if (!tracked?.fence.closed || !live.draws(tracked.fence.info)) return Decoration.none;
    const widget = new Preview(live, state.field(fencesField).indexOf(tracked));
    const end = state.doc.lineAt(tracked.to).to;
    return Decoration.set(Decoration.widget({ widget, block: true, side: 1 }).range(end));
  });
}

export async function refreshPreview(view: EditorView, typing = false): Promise<void> {
  const element = view.contentDOM.querySelector(`.${PREVIEW}`);
  if (element) await redraw(view, element, typing);
}

async function redraw(view: EditorView, element: Element, typing = false): Promise<void> {
  await diagrams.get(element)?.refresh(typing);
  // The editor does not notice that a widget has changed its height.
  if (element.isConnected) view.requestMeasure();
}

class Preview extends WidgetType {
  constructor(
    private readonly live: Live,
    private readonly index: number,
  ) {
    super();
  }

  /** Keeps the same element while the user types in its fence, so that nothing flickers. */
  override eq(other: Preview): boolean {
    return other.index === this.index;
  }

  toDOM(view: EditorView): HTMLElement {
    const element = createDiv(PREVIEW);
    const diagram = new LiveDiagram(this.live, element, {
      path: notePathOf(view.state),
      locate: () => {
        const { state } = view;
        const tracked = state.field(fencesField);
        const own = tracked[this.index];
        const fence = own && blockOf(state, own).fence;
        const fences = tracked.map((other) => (other === own && fence ? fence : other.fence));
        return fence && { fence, fences, text: state.doc.toString() };
      },
    });
    diagrams.set(element, diagram);
    diagram.load();
    void redraw(view, element);
    return element;
  }

  override destroy(element: HTMLElement): void {
    diagrams.get(element)?.unload();
  }
}

/** Matches rendered Markdown inside the editor. `SavedEmbed` hides the embeds there. */
const RENDERED = ".cm-content :is(.cm-callout, .markdown-embed, .markdown-rendered)";

/**
 * Shows each diagram only once in Live Preview, where its code block, preview and embed could all
 * be on screen. Obsidian does not document when it draws each of them, so this inspects the DOM.
 */
export class DuplicateHider {
  private hidden = new Set<Element>();
  private observer: MutationObserver | undefined;

  constructor(
    private readonly live: Live,
    private readonly view: EditorView,
  ) {
    this.observer = new MutationObserver(this.apply);
    this.observer.observe(view.contentDOM, { childList: true, subtree: true });
  }

  readonly apply = (): void => {
    const fences = (this.observer && this.view.state.field(fencesField, false)) ?? [];
    const elements = new Set(fences.length > 0 ? this.findDuplicates(fences) : []);
    const changed = [...this.hidden, ...elements].filter(
      (element) => element.hasClass(HIDDEN) !== elements.has(element),
    );
    for (const element of changed) element.toggleClass(HIDDEN, elements.has(element));
    this.hidden = elements;
    if (changed.length > 0) this.view.requestMeasure();
  };

  destroy(): void {
    this.observer?.disconnect();
    this.observer = undefined;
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
      const isAbove = to < view.viewport.from && this.live.draws(fence.info);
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
}
