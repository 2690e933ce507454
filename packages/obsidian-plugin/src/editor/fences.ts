import { StateEffect, StateField, type EditorState } from "@codemirror/state";
import type { ViewUpdate } from "@codemirror/view";
import type { Fence } from "@dotpair/core";
import { fenceParts } from "@dotpair/core/editing";
import { FENCE_MARK } from "@dotpair/core/text";
import type { DotBlock } from "./dot/blocks.ts";
import { embedToHide } from "../live/saved-embed.ts";

/** A fence in the editor. Its positions follow each edit; `fence` is as it was last read. */
export interface TrackedFence {
  fence: Fence;
  /** The range runs from the start of the opening line to the end of the closing line. */
  from: number;
  to: number;
  embedStart: number | undefined;
}

export function track(fence: Fence): TrackedFence {
  return { fence, from: fence.start, to: fence.end, embedStart: embedToHide(fence)?.start };
}

export const setFences = StateEffect.define<TrackedFence[]>();

/** The diagram fences. Parsing on each keystroke is too slow, so edits only move the positions. */
export const fencesField = StateField.define<TrackedFence[]>({
  create: () => [],
  update(fences, { effects, changes }) {
    for (const effect of effects) if (effect.is(setFences)) return effect.value;
    if (changes.empty) return fences;
    return fences
      .map(({ fence, from, to, embedStart }) => ({
        fence,
        from: changes.mapPos(from, 1),
        to: changes.mapPos(to),
        embedStart: embedStart === undefined ? undefined : changes.mapPos(embedStart, 1),
      }))
      .filter(({ from, to }) => from < to);
  },
});

export function fenceAtCursor(state: EditorState): TrackedFence | undefined {
  const { head } = state.selection.main;
  return state.field(fencesField).find(({ from, to }) => from <= head && head <= to);
}

/** A fence as it is now, read without parsing the note. */
export function blockOf(state: EditorState, { fence, from, to }: TrackedFence): DotBlock {
  const parts = fenceParts(state.sliceDoc(from, to), fence);
  const line = state.doc.lineAt(from).number;
  return { from, parts, fence: { ...fence, info: parts.info.trim(), body: parts.body, line } };
}

/** In a line that holds none of these, typing cannot add, remove or hide a fence or an embed. */
const STRUCTURE = new RegExp(String.raw`${FENCE_MARK.source}|%%|<!--|-->|!\[|^[<=>]{7}`, "m");

/** Whether an edit leaves the note's fences where they are, so that it need not be parsed again. */
export function keepsFences({ changes, startState, state }: ViewUpdate): boolean {
  const lines = ({ doc }: EditorState, from: number, to: number): string =>
    doc.sliceString(doc.lineAt(from).from, doc.lineAt(to).to);
  let keeps = true;
  changes.iterChangedRanges((fromA, toA, fromB, toB) => {
    keeps &&=
      !STRUCTURE.test(lines(startState, fromA, toA)) && !STRUCTURE.test(lines(state, fromB, toB));
  });
  return keeps;
}
