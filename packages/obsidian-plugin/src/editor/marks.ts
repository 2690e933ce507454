// Highlights DOT and underlines its problems, in notes and in DOT files alike.

import {
  Prec,
  StateEffect,
  StateField,
  type EditorState,
  type Extension,
  type Range,
  type Text,
} from "@codemirror/state";
import {
  Decoration,
  EditorView,
  ViewPlugin,
  WidgetType,
  type DecorationSet,
  type PluginValue,
  type ViewUpdate,
} from "@codemirror/view";
import { isError, type FenceText, type Problem, type Renderer } from "@dotpair/core";
import { highlights } from "@dotpair/core/editing";
import { withSignal } from "@dotpair/core/pool";
import { debounce } from "obsidian";
import { drawUnsaved } from "../live/diagram.ts";
import type { Live, LiveView } from "../live/live.ts";
import { blocksIn, type DotBlock } from "./fences.ts";

/** Half-typed DOT is always broken, so problems are looked for only when typing pauses. */
const PAUSE_MS = 300;

export function dotMarks(live: Live, pathOf: (state: EditorState) => string): Extension {
  const checker = ViewPlugin.define((view) => new Checker(live, view, () => pathOf(view.state)));
  // The highest marks are the innermost, so their colours win over a theme's colour for code.
  return [Prec.highest(highlighter), underlines, lineMessages, checker];
}

const highlighter = ViewPlugin.define(
  (view) => ({
    marks: highlight(view),
    update({ transactions, viewportChanged }: ViewUpdate) {
      if (transactions.length > 0 || viewportChanged) this.marks = highlight(view);
    },
  }),
  { decorations: ({ marks }) => marks },
);

function highlight({ state, visibleRanges }: EditorView): DecorationSet {
  const marks = blocksIn(state, visibleRanges).flatMap(({ from, parts }) => {
    const at = from + parts.bodyStart;
    return highlights(parts.padded).map(({ kind, start, end }) =>
      Decoration.mark({ class: `dotpair-code-${kind}` }).range(at + start, at + end),
    );
  });
  return Decoration.set(marks, true);
}

const setUnderlines = StateEffect.define<DecorationSet>();

const underlines = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, changes }) =>
    effects.find((effect) => effect.is(setUnderlines))?.value ?? marks.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

/** A phone has no pointer, so the messages of the cursor's line stand beneath it. */
const lineMessages = EditorView.decorations.compute([underlines, "selection"], (state) => {
  const { from, to } = state.doc.lineAt(state.selection.main.head);
  const messages = new Set<string>();
  state.field(underlines).between(from, to, (_from, _to, { spec }) => {
    messages.add((spec as { message: string }).message);
  });
  const widget = new Messages([...messages].join("\n"));
  const shown = Decoration.widget({ widget, block: true, side: 1 }).range(to);
  return Decoration.set(messages.size > 0 ? shown : []);
});

class Messages extends WidgetType {
  constructor(private readonly text: string) {
    super();
  }

  override eq(other: Messages): boolean {
    return other.text === this.text;
  }

  toDOM(): HTMLElement {
    return createDiv({ cls: "dotpair-messages", text: this.text });
  }
}

const NO_ENGINE: Renderer = { render: () => Promise.resolve({ findings: [] }) };
/** A problem has only a start. Its underline takes in the string, word or sign that is there. */
const UNDERLINED = /^(?:"(?:\\.|[^"\\])*"?|[\w.\u0080-\uffff]+|-[->]|\S)/;

/** Underlines the problems of the DOT on screen. Only the block with the cursor is laid out for it. */
class Checker implements PluginValue, LiveView {
  private checking = new AbortController();
  private readonly schedule = debounce(() => this.refresh(), PAUSE_MS, true);

  constructor(
    private readonly live: Live,
    private readonly view: EditorView,
    private readonly notePath: () => string,
  ) {
    live.views.add(this);
    this.schedule();
  }

  update({ docChanged, viewportChanged, focusChanged, selectionSet }: ViewUpdate): void {
    const hasChanged = docChanged || viewportChanged || focusChanged || selectionSet;
    if (hasChanged && this.live.views.has(this)) this.schedule();
  }

  async refresh(): Promise<void> {
    const { live, view } = this;
    this.checking.abort();
    const { signal } = (this.checking = new AbortController());
    const note = await live.tryNoteAt(this.notePath());
    if (!note || signal.aborted) return;
    const { state } = view;
    const blocks = blocksIn(state, view.visibleRanges);
    const [edited] = view.hasFocus ? blocksIn(state, [state.selection.main]) : [];
    const text = blocks.length > 0 ? state.doc.toString() : "";

    const check = async ({ fence }: DotBlock, renderer: Renderer): Promise<Range<Decoration>[]> => {
      const { problems = [] } = (await drawUnsaved(fence, text, note, renderer)) ?? {};
      return problems
        .filter((problem) => isError(problem) || live.host.settings.showWarnings)
        .map((one) => (one.path === note.path ? one : { ...one, line: fence.line, column: 1 }))
        .flatMap((problem) => underlineOf(problem, state.doc, fence));
    };
    const show = (marks: Range<Decoration>[]): void => {
      const isSame = marks.length === 0 && view.state.field(underlines, false)?.size === 0;
      if (signal.aborted || view.state.doc !== state.doc || isSame) return;
      view.dispatch({ effects: setUnderlines.of(Decoration.set(marks, true)) });
    };
    const read = await Promise.all(blocks.map((block) => check(block, NO_ENGINE)));
    show(read.flat());
    if (!edited) return;
    const others = read.filter((_, index) => blocks[index]?.from !== edited.from).flat();
    show([...others, ...(await check(edited, withSignal(live.host.renderer, signal)))]);
  }

  destroy(): void {
    this.schedule.cancel();
    this.checking.abort();
    this.live.views.delete(this);
  }

  readonly unload = this.destroy.bind(this);
}

function underlineOf(problem: Problem, doc: Text, fence: FenceText): Range<Decoration>[] {
  const { line: number, column, severity, message } = problem;
  const line = doc.line(Math.min(Math.max(number, 1), doc.lines));
  const last = line.text.trimEnd().length - 1;
  if (last < 0) return [];
  // What is missing at the end of a line is marked on its last character.
  const skipped = line.text.slice(column - 1).search(/\S/);
  const start = skipped < 0 ? last : column - 1 + skipped;
  const word = UNDERLINED.exec(line.text.slice(start))?.[0].length ?? 1;
  const end = number === fence.line ? last + 1 : start + word;
  const mark = Decoration.mark({
    class: `dotpair-underline dotpair-underline-${severity}`,
    attributes: { "aria-label": message },
    message,
  });
  return [mark.range(line.from + start, line.from + end)];
}
