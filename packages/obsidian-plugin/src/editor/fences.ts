import { StateEffect, StateField, type EditorState } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import { fenceOfDot, type Fence, type FenceText } from "@dotpair/core";
import { fenceParts, type FenceParts } from "@dotpair/core/editing";
import { editorInfoField } from "obsidian";
import { embedToHide } from "../live/saved-embed.ts";

/** A fence in the editor. Its positions follow each edit; `fence` is as it was last read. */
export interface TrackedFence {
  fence: Fence;
  /** The range runs from the start of the opening line to the end of the closing line. */
  from: number;
  to: number;
  embedStart: number | undefined;
}

function track(fence: Fence): TrackedFence {
  return { fence, from: fence.start, to: fence.end, embedStart: embedToHide(fence)?.start };
}

export const setFences = StateEffect.define<Fence[]>();

/** The diagram fences. Parsing on each keystroke is too slow, so edits only move the positions. */
export const fencesField = StateField.define<TrackedFence[]>({
  create: () => [],
  update(fences, { effects, changes }) {
    for (const effect of effects) if (effect.is(setFences)) return effect.value.map(track);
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

/** Some DOT in an editor: a fence of a note, or the whole of a DOT file. */
export interface DotBlock {
  /** The offset in the editor at which the offsets of `parts` start. */
  from: number;
  parts: FenceParts;
  fence: FenceText;
}

/** A longer block gets no help, because reading it at each keystroke would slow typing. */
const MAX_BLOCK_LENGTH = 100_000;

/** The blocks that touch some ranges. An editor that tracks no fences holds a DOT file. */
export function blocksIn(state: EditorState, ranges: EditorView["visibleRanges"]): DotBlock[] {
  const fences = state.field(fencesField, false);
  if (fences) {
    return fences
      .filter(({ from, to }) => ranges.some((range) => from <= range.to && range.from <= to))
      .filter(({ from, to }) => to - from < MAX_BLOCK_LENGTH)
      .map((tracked) => blockOf(state, tracked));
  }
  if (state.doc.length >= MAX_BLOCK_LENGTH) return [];
  const body = state.doc.toString();
  const parts = { info: "dot", infoStart: 0, body, padded: body, bodyStart: 0 };
  return [{ from: 0, parts, fence: fenceOfDot(body) }];
}

/** A fence as it is now, read without parsing the note. */
export function blockOf(state: EditorState, { fence, from, to }: TrackedFence): DotBlock {
  const parts = fenceParts(state.sliceDoc(from, to), fence);
  const line = state.doc.lineAt(from).number;
  return { from, parts, fence: { ...fence, info: parts.info.trim(), body: parts.body, line } };
}

export function notePathOf(state: EditorState): string {
  return state.field(editorInfoField, false)?.file?.path ?? "";
}
