// The flow that every host shares:
// note text -> fences -> diagram -> in the store? -> else render, store -> embed

import { isMostlyUtf8 } from "./diagram/charset.ts";
import { readFence, type FenceText, type NoteContext, type Reading } from "./diagram/read.ts";
import { accessibleTextOf } from "./diagram/words.ts";
import type { Fence } from "./note/fence.ts";
import { findFences } from "./note/find.ts";
import { placeAfter, placeInNote } from "./note/place.ts";
import { embedEdits, removalEdit, type Writing } from "./note/splice.ts";
import { picturePath, targetsOf } from "./note/target.ts";
import { wantedEmbed } from "./note/wanted.ts";
import type { Renderer, Store } from "./ports.ts";
import { messageOf, type Problem } from "./problem.ts";
import type { Edit } from "./text/edit.ts";

export interface Context extends NoteContext {
  renderer: Renderer;
  /** Draw even what the store has. */
  force?: boolean;
}

/** Where the note and its pictures go, when that is not where it was read. */
export interface Destination extends Writing {
  store: Store;
}

/** What became of one fence. */
export interface Outcome extends Reading {
  /** The picture's path in the store. Absent when there is none, and the fence is left alone. */
  picture?: string;
  /** Present when it was drawn just now. */
  bytes?: Uint8Array;
}

/** Plain data, so that it can come from another thread. */
interface Paired extends Omit<Outcome, "place" | "graph"> {
  fence: Fence;
  edits: Edit[];
}

export interface Pairing {
  /** On the note's text. None, if it is paired already. */
  edits: Edit[];
  outcomes: Paired[];
  /** Where the pictures that the note named before may be. Others may still name them. */
  replaced: string[];
  problems: Problem[];
  /** The same, for a caller that has written the edits into the note. */
  problemsAfter: Problem[];
}

/** Makes sure that a fence's picture is in the store. Never rejects. */
export async function ensurePicture(
  fence: FenceText,
  context: Context,
  destination: Destination = context,
): Promise<Outcome> {
  return storePicture(await readFence(fence, context), context, destination);
}

/** The same, for a fence that is read already. */
export async function storePicture(
  reading: Reading,
  context: Context,
  destination: Destination,
): Promise<Outcome> {
  const { diagram, problems, place } = reading;
  if (!diagram) return reading;

  const picture = picturePath(diagram.name, destination);
  try {
    const stored = !context.force && (await destination.store.has(picture));
    if (!stored && reading.graph) diagram.accessibleText = accessibleTextOf(reading.graph);
    reading.graph = undefined;
    if (stored) return { ...reading, picture };
    const { bytes, findings } = await context.renderer.render(diagram, context.settings.timeout);
    problems.push(...findings.map(place));
    if (!bytes) return reading;
    await destination.store.put(picture, bytes);
    return { ...reading, picture, bytes };
  } catch (error) {
    const message = `cannot write ${picture}: ${messageOf(error)}`;
    problems.push(place({ severity: "error", rule: "write", message }));
    return reading;
  }
}

/** Stores a note's pictures, then gives the edits that embed them. The caller writes the note. */
export async function pairNote(
  text: string,
  context: Context,
  destination: Destination = context,
): Promise<Pairing> {
  if (context.legacy && isMostlyUtf8(text)) context = { ...context, charset: "utf-8" };
  // Read in turn, so that only one parsed graph is in memory; drawn at once.
  const pending: Promise<Paired>[] = [];
  for (const fence of await findFences(text, context)) {
    const drawing = storePicture(await readFence(fence, context), context, destination);
    pending.push(drawing.then((outcome) => withEdits(text, fence, outcome, destination)));
  }
  const outcomes = await Promise.all(pending);
  const pictures = new Set(outcomes.map(({ picture }) => picture));
  const before = outcomes.flatMap(({ edits, fence: { embed } }) =>
    embed && edits.length > 0 ? targetsOf(embed, destination) : [],
  );
  const edits = outcomes.flatMap((outcome) => outcome.edits);
  const found = outcomes.flatMap((outcome) => outcome.problems);
  const problems = placeInNote(found, text, context.path);
  return {
    edits,
    outcomes,
    replaced: before.filter((path) => !pictures.has(path)),
    problems,
    problemsAfter: placeAfter(edits, problems, text, context.path),
  };
}

async function withEdits(
  text: string,
  fence: Fence,
  outcome: Outcome,
  note: Destination,
): Promise<Paired> {
  const wanted = await wantedEmbed(text, fence, outcome, note);
  const edits = wanted ? embedEdits(text, fence, wanted, note) : [];
  const { diagram, options, source, alt, inputs, problems, picture, bytes } = outcome;
  return { diagram, options, source, alt, inputs, problems, picture, bytes, fence, edits };
}

/** The edits that take our embeds out, and where their pictures may be. */
export async function unpairNote(
  text: string,
  note: Writing,
): Promise<Pick<Pairing, "edits" | "replaced">> {
  const fences = await findFences(text, note);
  return {
    edits: fences.flatMap((fence) => removalEdit(fence, text)),
    replaced: fences.flatMap(({ embed }) => (embed ? targetsOf(embed, note) : [])),
  };
}
