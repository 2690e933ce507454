import {
  acceptCompletion,
  autocompletion,
  closeCompletion,
  insertCompletionText,
  selectedCompletion,
  selectedCompletionIndex,
  startCompletion,
  type Completion,
  type CompletionSource,
} from "@codemirror/autocomplete";
import { EditorState, Prec, type Extension } from "@codemirror/state";
import { keymap, type EditorView } from "@codemirror/view";
import { DEFAULT_SETTINGS } from "@dotpair/core";
import { completionsAt } from "@dotpair/core/editing";
import type { VaultNote } from "../../vault/roots.ts";
import type { BlockFinder } from "./blocks.ts";

export function completeDot(
  blocksIn: BlockFinder,
  noteOf: (state: EditorState) => Promise<VaultNote>,
): Extension {
  const source: CompletionSource = async ({ state, pos, explicit }) => {
    const [block] = blocksIn(state, { from: pos, to: pos });
    if (!block) return null;
    const { settings } = await noteOf(state).catch(() => ({ settings: DEFAULT_SETTINGS }));
    const found = completionsAt(block.parts, pos - block.from, settings);
    const from = block.from + (found?.start ?? 0);
    // Before its first letter, only a value is offered unasked.
    if (!found || (from === pos && !explicit && found.kind !== "value")) return null;
    const options = found.words.map((word) => completionOf(word, `dotpair-${found.kind}`));
    return { from, options, validFor: /^[\w\u0080-\uffff]+$/ };
  };
  // No option of `autocompletion` is set, because another plugin's could conflict with it.
  return [
    Prec.highest(
      keymap.of([
        { key: "Tab", run: acceptOurs },
        { key: "Enter", run: passEnter },
      ]),
    ),
    autocompletion(),
    EditorState.languageData.of(() => [{ autocomplete: source }]),
  ];
}

function completionOf(word: string, type: string): Completion {
  const label = word.replace(/(?:=|: )$/, "");
  // A name in quotes is found by its first letter too.
  const unquoted = label.replace(/^"(.*)"$/s, "$1");
  return {
    label: unquoted,
    type,
    apply(view, _completion, from, to) {
      view.dispatch(insertCompletionText(view.state, word, from, to));
      if (label !== word) startCompletion(view);
    },
  };
}

function acceptOurs(view: EditorView): boolean {
  return (
    Boolean(selectedCompletion(view.state)?.type?.startsWith("dotpair-")) && acceptCompletion(view)
  );
}

/** Enter starts a new line after a word that is whole, and where a new node may be meant. */
function passEnter(view: EditorView): boolean {
  const { state } = view;
  const { type, label = "" } = selectedCompletion(state) ?? {};
  const { head } = state.selection.main;
  const isWhole = type === "dotpair-value" && state.sliceDoc(head - label.length, head) === label;
  if ((isWhole || type === "dotpair-statement") && selectedCompletionIndex(state) === 0)
    closeCompletion(view);
  return false;
}
