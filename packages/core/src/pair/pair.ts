// For hosts that edit a note's text: find the fences, ensure their pictures, splice the embeds.

import type { Ports } from "../model/ports.ts";
import type { Problem } from "../model/problem.ts";
import type { Fence } from "../note/fence.ts";
import { findFences, type FenceParser } from "../note/find.ts";
import { targetsOf } from "../note/paths.ts";
import { embedEdits, removalEdit } from "../note/splice.ts";
import type { Note } from "../options/note.ts";
import type { Edit } from "../text/edit.ts";
import { embedSpecOf } from "./embed-spec.ts";
import { ensurePictures, type FenceResult, type PictureOptions } from "./pictures.ts";

export interface PairOptions extends PictureOptions {
  /** Write existing embeds again in the syntax that the settings name. */
  restyle?: boolean | undefined;
  parse?: FenceParser | undefined;
}

/** A fence's result, with the edits that bring its embed up to date. */
export type PairedFence = FenceResult<Fence> & { readonly edits: Edit[] };

export interface Unpairing {
  /** The edits to the note's text. There are none if the note is right as it is. */
  readonly edits: Edit[];
  /** Where the pictures are that the note stops naming. Other notes may still name them. */
  readonly replaced: string[];
}

export interface Pairing extends Unpairing {
  readonly results: PairedFence[];
  /** Their lines are those of the text before the edits. */
  readonly problems: Problem[];
}

/** Stores a note's pictures, and gives the edits that embed them. The caller writes the note. */
export async function pairNote(
  text: string,
  note: Note,
  ports: Ports,
  options: PairOptions = {},
): Promise<Pairing> {
  const { parse, restyle = false, copyPath = note.path } = options;
  const output = { ...note, path: copyPath };
  const fences = await findFences(text, note, parse);
  const results: PairedFence[] = [];
  for (const result of await ensurePictures(fences, text, note, ports, options)) {
    const spec = await embedSpecOf(result, output, ports.store, restyle);
    results.push({
      ...result,
      edits: spec ? embedEdits(text, result.fence, spec, output, restyle) : [],
    });
  }
  const current = new Set(results.map(({ picture }) => picture?.path));
  const before = results.flatMap(({ edits, fence: { embed } }) =>
    embed && edits.length > 0 ? targetsOf(embed, output) : [],
  );
  return {
    results,
    edits: results.flatMap(({ edits }) => edits),
    replaced: before.filter((path) => !current.has(path)),
    problems: results.flatMap(({ problems }) => problems),
  };
}

/** Gives the edits that take our embeds out of a note. */
export async function unpairNote(
  text: string,
  note: Note,
  parse?: FenceParser,
): Promise<Unpairing> {
  const fences = await findFences(text, note, parse);
  return {
    edits: fences.flatMap((fence) => removalEdit(fence, text)),
    replaced: fences.flatMap(({ embed }) => (embed ? targetsOf(embed, note) : [])),
  };
}
