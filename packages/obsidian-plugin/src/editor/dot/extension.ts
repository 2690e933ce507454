import { Prec, type EditorState, type Extension } from "@codemirror/state";
import {
  Decoration,
  ViewPlugin,
  type DecorationSet,
  type EditorView,
  type PluginValue,
  type ViewUpdate,
} from "@codemirror/view";
import { highlights } from "@dotpair/core/editing";
import type { Live, LiveView } from "../../live/live.ts";
import { visibleBlocks, type BlockFinder } from "./blocks.ts";
import { underlineProblems, underlines } from "./underline.ts";

/** Half-typed DOT is always broken, so problems are looked for only when typing pauses. */
const PAUSE_MS = 300;

/** Highlighting and underlined problems, for notes and for DOT files alike. */
export function dotSupport(
  live: Live,
  blocksIn: BlockFinder,
  pathOf: (state: EditorState) => string,
): Extension {
  return [
    // The highest marks are the innermost, so their colours win over a theme's colour for code.
    Prec.highest(highlightDot(blocksIn)),
    underlines,
    ViewPlugin.define((view) => new Checker(live, view, blocksIn, pathOf)),
  ];
}

function highlightDot(blocksIn: BlockFinder): Extension {
  const decorate = (view: EditorView): DecorationSet => {
    const marks = visibleBlocks(view, blocksIn).flatMap(({ from, parts }) =>
      highlights(parts.padded).map(({ kind, start, end }) =>
        Decoration.mark({ class: `dotpair-code-${kind}` }).range(
          from + parts.bodyStart + start,
          from + parts.bodyStart + end,
        ),
      ),
    );
    return Decoration.set(marks, true);
  };
  return ViewPlugin.define(
    (view) => ({
      marks: decorate(view),
      update(update: ViewUpdate) {
        if (update.transactions.length > 0 || update.viewportChanged)
          this.marks = decorate(update.view);
      },
    }),
    { decorations: ({ marks }) => marks },
  );
}

class Checker implements PluginValue, LiveView {
  path = "";
  readonly inputs = [];
  readonly isInEditor = true;
  private timer = 0;
  private checking = new AbortController();

  constructor(
    private readonly live: Live,
    private readonly view: EditorView,
    private readonly blocksIn: BlockFinder,
    private readonly pathOf: (state: EditorState) => string,
  ) {
    live.views.add(this);
    this.schedule();
  }

  update({ docChanged, viewportChanged, focusChanged, selectionSet }: ViewUpdate): void {
    if (docChanged || viewportChanged || focusChanged || selectionSet) this.schedule();
  }

  async refresh(): Promise<void> {
    this.checking.abort();
    const { signal } = (this.checking = new AbortController());
    this.path = this.pathOf(this.view.state);
    // Each diagram shows why its note cannot be read.
    const note = await this.live.noteAt(this.path).catch(() => undefined);
    if (note && !signal.aborted)
      await underlineProblems(this.live.host, this.view, this.blocksIn, note, signal);
  }

  unload(): void {
    window.clearTimeout(this.timer);
    this.checking.abort();
    this.live.views.delete(this);
  }

  destroy(): void {
    this.unload();
  }

  private schedule(): void {
    window.clearTimeout(this.timer);
    if (this.live.views.has(this))
      this.timer = window.setTimeout(() => void this.refresh(), PAUSE_MS);
  }
}
