import { StateEffect, StateField, type EditorState, type Range } from "@codemirror/state";
import { Decoration, EditorView, WidgetType, type DecorationSet } from "@codemirror/view";
import { ensurePictures, isError, withSignal, type Problem, type Renderer } from "@dotpair/core";
import type { Host } from "../../host.ts";
import { unsavingStore } from "../../vault/store.ts";
import type { VaultNote } from "../../vault/roots.ts";
import { visibleBlocks, type BlockFinder, type DotBlock } from "./blocks.ts";

const setUnderlines = StateEffect.define<DecorationSet>();

export const underlines = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes }) {
    for (const effect of effects) if (effect.is(setUnderlines)) return effect.value;
    return marks.map(changes);
  },
  provide: (field) => [
    EditorView.decorations.from(field),
    // A phone has no pointer, so the messages of the cursor's line stand beneath it.
    EditorView.decorations.compute([field, "selection"], (state) => {
      const { from, to } = state.doc.lineAt(state.selection.main.head);
      const messages = new Set<string>();
      state.field(field).between(from, to, (_from, _to, { spec }) => {
        messages.add((spec as { message: string }).message);
      });
      const widget = new Messages([...messages].join("\n"));
      const shown = Decoration.widget({ widget, block: true, side: 1 }).range(to);
      return Decoration.set(messages.size > 0 ? shown : []);
    }),
  ],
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
export async function underlineProblems(
  host: Host,
  view: EditorView,
  blocksIn: BlockFinder,
  note: VaultNote,
  signal: AbortSignal,
): Promise<void> {
  const { state } = view;
  const blocks = visibleBlocks(view, blocksIn);
  const [edited] = view.hasFocus ? blocksIn(state, state.selection.main) : [];
  const text = blocks.length > 0 ? state.doc.toString() : "";

  const check = async (block: DotBlock, renderer: Renderer): Promise<Range<Decoration>[]> => {
    const ports = { store: unsavingStore(note.store), renderer };
    const [result] = await ensurePictures([block.fence], text, note, ports, { formats: ["svg"] });
    return (result?.problems ?? [])
      .filter((problem) => isError(problem) || host.settings.showWarnings)
      .flatMap((problem) =>
        underlineOf(
          problem.path === note.path ? problem : { ...problem, line: block.fence.line, column: 1 },
          state,
          block,
        ),
      );
  };
  const show = (marks: Range<Decoration>[][]): void => {
    const isSame = marks.flat().length === 0 && view.state.field(underlines, false)?.size === 0;
    if (signal.aborted || view.state.doc !== state.doc || isSame) return;
    view.dispatch({ effects: setUnderlines.of(Decoration.set(marks.flat(), true)) });
  };
  const read = await Promise.all(blocks.map((block) => check(block, NO_ENGINE)));
  show(read);
  if (!edited) return;
  const others = read.filter((_, index) => blocks[index]?.from !== edited.from);
  show([...others, await check(edited, withSignal(host.renderer, signal))]);
}

function underlineOf(
  { line: number, column, severity, message }: Problem,
  { doc }: EditorState,
  { fence }: DotBlock,
): Range<Decoration>[] {
  const line = doc.line(Math.min(Math.max(number, 1), doc.lines));
  const last = line.text.trimEnd().length - 1;
  if (last < 0) return [];
  // What is missing at the end of a line is marked on its last character.
  const skipped = line.text.slice(column - 1).search(/\S/);
  const start = skipped < 0 ? last : column - 1 + skipped;
  const isOpening = number === fence.line;
  const length = isOpening
    ? last + 1 - start
    : (UNDERLINED.exec(line.text.slice(start))?.[0].length ?? 1);
  const mark = Decoration.mark({
    class: `dotpair-underline dotpair-underline-${severity}`,
    attributes: { "aria-label": message },
    message,
  });
  return [mark.range(line.from + start, line.from + start + length)];
}
