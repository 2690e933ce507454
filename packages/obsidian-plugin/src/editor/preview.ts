import type { Extension } from "@codemirror/state";
import { Decoration, EditorView, WidgetType } from "@codemirror/view";
import { editorInfoField, editorLivePreviewField } from "obsidian";
import { LiveDiagram } from "../live/diagram.ts";
import type { Live } from "../live/live.ts";
import { blockOf, fenceAtCursor, fencesField } from "./fences.ts";

export const PREVIEW = "dotpair-preview";

/** Drawing takes some 20 ms more, and a person notices a wait of about 100 ms. */
export const PREVIEW_AFTER_MS = 60;

const diagrams = new WeakMap<Element, LiveDiagram>();

/** Draws the diagram beneath the fence with the cursor, where Live Preview shows only code. */
export function previewWhileTyping(live: Live): Extension {
  return EditorView.decorations.compute(
    ["selection", fencesField, editorLivePreviewField],
    (state) => {
      const enabled = live.host.settings.previewWhileTyping && state.field(editorLivePreviewField);
      const tracked = enabled ? fenceAtCursor(state) : undefined;
      if (!tracked?.fence.closed || !live.languages.holds(tracked.fence.info))
        return Decoration.none;
      const widget = new Preview(live, state.field(fencesField).indexOf(tracked));
      const end = state.doc.lineAt(tracked.to).to;
      return Decoration.set(Decoration.widget({ widget, block: true, side: 1 }).range(end));
    },
  );
}

export function refreshPreview(view: EditorView, typing = false): void {
  for (const element of view.contentDOM.querySelectorAll(`.${PREVIEW}`)) {
    void redraw(view, element, typing);
  }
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
      path: view.state.field(editorInfoField).file?.path ?? "",
      locate: () => {
        const { state } = view;
        const tracked = state.field(fencesField);
        const own = tracked[this.index];
        const fence = own && blockOf(state, own).fence;
        const fences = tracked.map((other) => (other === own && fence ? fence : other.fence));
        return Promise.resolve(fence && { fence, fences, text: state.doc.toString() });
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
