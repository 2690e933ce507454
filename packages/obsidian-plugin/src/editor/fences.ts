import { StateEffect, StateField, type EditorState } from "@codemirror/state";
import type { Fence } from "@dotpair/core";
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
