import { StateEffect, StateField, type EditorState } from "@codemirror/state";
import type { Fence } from "@dotpair/core";

/** A fence in the editor. Its positions follow each edit; `fence` is as it was last read. */
export interface Tracked {
  fence: Fence;
  /** From the start of its opening line to the end of its closing one. */
  from: number;
  to: number;
  /** Where its embed starts. */
  embed: number | undefined;
}

export function track(fence: Fence): Tracked {
  return { fence, from: fence.start, to: fence.end, embed: fence.embed?.start };
}

export const setFences = StateEffect.define<Tracked[]>();

/** The diagrams' fences. Reading them is too slow for each keystroke, so they are carried along. */
export const fencesField = StateField.define<Tracked[]>({
  create: () => [],
  update(fences, { effects, changes }) {
    for (const effect of effects) if (effect.is(setFences)) return effect.value;
    if (changes.empty) return fences;
    return fences
      .map(({ fence, from, to, embed }) => ({
        fence,
        from: changes.mapPos(from, 1),
        to: changes.mapPos(to),
        embed: embed === undefined ? embed : changes.mapPos(embed, 1),
      }))
      .filter(({ from, to }) => from < to);
  },
});

export function fenceAtCursor(state: EditorState): Tracked | undefined {
  const { head } = state.selection.main;
  return state.field(fencesField).find(({ from, to }) => from <= head && head <= to);
}
