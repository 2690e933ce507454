// Completion. Notes use Obsidian's own list. A DOT file has no `Editor`, so it uses CodeMirror's.

import {
  acceptCompletion,
  autocompletion,
  closeCompletion,
  selectedCompletion,
  selectedCompletionIndex,
  startCompletion,
  type CompletionSource,
} from "@codemirror/autocomplete";
import { Prec, type EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap, runScopeHandlers, tooltips } from "@codemirror/view";
import type { Note } from "@dotpair/core";
import { completionsAt, type Completions } from "@dotpair/core/editing";
import { DEFAULT_SETTINGS } from "@dotpair/core/options";
import {
  EditorSuggest,
  type Editor,
  type EditorPosition,
  type EditorSuggestContext,
  type EditorSuggestTriggerInfo,
} from "obsidian";
import { takeMarkedChoice } from "../internals.ts";
import type { Live } from "../live/live.ts";
import { blocksIn, fencesField } from "./fences.ts";

/** The words that fit what is typed at the cursor, best first. `start` is an offset in the editor. */
function offerAt(state: EditorState, note?: Note, isAsked = false): Completions | undefined {
  const { head } = state.selection.main;
  const [block] = blocksIn(state, [{ from: head, to: head }]);
  const settings = note?.settings ?? DEFAULT_SETTINGS;
  const found = block && completionsAt(block.parts, head - block.from, settings);
  if (!found) return undefined;
  const start = block.from + found.start;
  const typed = state.sliceDoc(start, head);
  // A whole word needs no list. Before its first letter, only a value is offered unasked.
  if (found.words.includes(typed) || !(typed || isAsked || found.kind === "value"))
    return undefined;
  const place = (word: string): number => labelOf(word).toLowerCase().indexOf(typed.toLowerCase());
  const words = found.words
    .filter((word) => place(word) >= 0)
    .sort((a, b) => place(a) - place(b) || labelOf(a).localeCompare(labelOf(b)));
  return { ...found, start, words };
}

const NEEDS_VALUE = /(?:=|: )$/;

function labelOf(word: string): string {
  return word.replace(NEEDS_VALUE, "").replace(/^"(.*)"$/s, "$1");
}

function insertWord(view: EditorView, from: number, word: string): void {
  view.dispatch({
    changes: { from, to: view.state.selection.main.head, insert: word },
    selection: { anchor: from + word.length },
    userEvent: "input.complete",
  });
}

export class FenceCompletion extends EditorSuggest<string> {
  private note: Note | undefined;
  private view: EditorView | undefined;
  private first: string | undefined;

  constructor(private readonly live: Live) {
    super(live.host.app);
    // A handler that gives false has used the key.
    this.scope.register([], "Tab", (event) => event.isComposing || !takeMarkedChoice(this, event));
  }

  override onTrigger(end: EditorPosition, editor: Editor): EditorSuggestTriggerInfo | null {
    // `Editor` has no documented way to its CodeMirror, but the one that asks has the focus.
    const element = activeDocument.activeElement?.closest<HTMLElement>(".cm-editor");
    this.view = (element && EditorView.findFromDOM(element)) ?? undefined;
    const offer = this.offer();
    if (!offer) return null;
    const start = editor.offsetToPos(offer.start);
    return { start, end, query: editor.getRange(start, end) };
  }

  override async getSuggestions({ file }: EditorSuggestContext): Promise<string[]> {
    // A canvas card has no file, whatever the type says.
    this.note = await this.live.tryNoteAt((file as typeof file | null)?.path ?? "");
    const words = this.offer()?.words ?? [];
    [this.first] = words;
    return words;
  }

  override renderSuggestion(word: string, element: HTMLElement): void {
    element.createDiv({ cls: "dotpair-choice", text: labelOf(word) });
  }

  override selectSuggestion(word: string, event: MouseEvent | KeyboardEvent): void {
    // The list follows the keys only after a delay, so the word may no longer fit.
    const [view, offer] = [this.view, this.offer()];
    this.close();
    if (!view) return;
    const isKey = "key" in event;
    // Where a new node may be meant, Enter starts a line unless the user has moved in the list.
    const isNewLine =
      isKey && event.key === "Enter" && offer?.kind === "statement" && word === this.first;
    if (offer?.words.includes(word) && !isNewLine) insertWord(view, offer.start, word);
    else if (isKey) runScopeHandlers(view, event, "editor");
  }

  private offer(): Completions | undefined {
    // The editor with the focus may be one that is not ours, and so tracks no fences.
    const state = this.view?.state;
    return state?.field(fencesField, false) && offerAt(state, this.note);
  }
}

export function fileCompletion(live: Live, path: () => string): Extension {
  const source: CompletionSource = async ({ state, explicit }) => {
    const offer = offerAt(state, await live.tryNoteAt(path()), explicit);
    if (!offer) return null;
    const options = offer.words.map((word) => ({
      label: labelOf(word),
      type: offer.kind,
      apply(view: EditorView) {
        insertWord(view, offer.start, word);
        if (NEEDS_VALUE.test(word)) startCompletion(view);
      },
    }));
    return { from: offer.start, options, filter: false };
  };
  const passEnter = (view: EditorView): boolean => {
    const isFirst = selectedCompletionIndex(view.state) === 0;
    if (isFirst && selectedCompletion(view.state)?.type === "statement") closeCompletion(view);
    return false;
  };
  const keys = [
    { key: "Tab", run: acceptCompletion },
    { key: "Enter", run: passEnter },
  ];
  return [
    Prec.highest(keymap.of(keys)),
    autocompletion({ override: [source], icons: false }),
    // A pane cuts off what sticks out of it.
    tooltips({ tooltipSpace: ({ dom }) => dom.getBoundingClientRect() }),
  ];
}
