// Merge conflicts in a note. When two branches change one diagram, git often merges the fence but not
// the line of its embed. Either embed will do, because the fence decides the picture. Any other
// conflict beside a fence is for a person to settle.

import { PICTURE_NAME } from "../diagram/name.ts";
import type { FoundFences, PlacedFence } from "../embed/fences.ts";
import {
  altTextOf,
  endsLine,
  linkAround,
  readImage,
  titleTextOf,
  type Embed,
} from "../embed/read.ts";
import { failure } from "../model/problem.ts";
import type { Note } from "../note/note.ts";
import { applyEdits, isWithin, type Edit, type Span } from "../text/edit.ts";
import { findingPlacer, isBlank, lineEnd } from "../text/lines.ts";
import { isOurAlt } from "./embed-spec.ts";
import type { ReadOldPicture } from "./old-picture.ts";

/** A merge conflict that git has written into a note, from its first marker to its last. */
interface Conflict extends Span {
  /** Our text and theirs. The base of a three-way conflict is left out. */
  sides: [Span, Span];
}

const MARKER = /^(?:([<|>])\1{6,}(?: .*)?|={7,})(?:\r\n|\r|\n|$)/gm;

function findConflicts(text: string): Conflict[] {
  if (!text.includes("<<<<<<<")) return [];
  const conflicts: Conflict[] = [];
  let markers: Span[] = [];
  let kinds = "";
  for (const { 0: line, index: start } of text.matchAll(MARKER)) {
    if (line.startsWith("<")) [markers, kinds] = [[], ""];
    markers.push({ start, end: start + line.length });
    kinds += line.charAt(0);
    if (!line.startsWith(">") || !/^<.*=/.test(kinds)) continue;
    const [first, second] = markers as [Span, Span];
    const [middle, last] = markers.slice(-2) as [Span, Span];
    const sides: [Span, Span] = [
      { start: first.end, end: second.start },
      { start: middle.end, end: last.start },
    ];
    conflicts.push({ start: first.start, end: last.end, sides });
    [markers, kinds] = [[], ""];
  }
  return conflicts;
}

const CONFLICT =
  "a merge conflict is in or next to a diagram, so that diagram is left alone; settle the conflict";

/** Gives an error to each fence that a conflict touches, and hides the images in conflicts. */
export function withConflicts<Subject extends PlacedFence>(
  found: FoundFences<Subject>,
  text: string,
  note: Note,
): FoundFences<Subject> {
  const conflicts = findConflicts(text);
  if (conflicts.length === 0) return found;
  const { images, headings } = found;
  // The middle marker makes a heading of the line above it.
  const isParted = (from: number, to: number): boolean =>
    headings.some((end) => from < end && end <= to && !isWithin(conflicts, end));
  const touches = (conflict: Span, { start, end, embed }: PlacedFence): boolean => {
    const [from, to] =
      conflict.end <= start ? [conflict.end, start] : [embed?.end ?? end, conflict.start];
    const mayHoldEmbed =
      !embed && !isParted(from, to) && images.some((image) => isWithin([conflict], image.start));
    return isBlank(text.slice(from, to)) || mayHoldEmbed;
  };
  const place = findingPlacer(text, note.path);
  const fences = found.fences.map((fence) => {
    const at = conflicts.find((conflict) => touches(conflict, fence))?.start;
    if (at === undefined) return fence;
    return { ...fence, problems: [place(failure("conflict", CONFLICT, at))] };
  });
  return { ...found, fences, images: images.filter(({ start }) => !isWithin(conflicts, start)) };
}

/** A conflict between embeds, and the side of it that stays. */
export interface Settlement {
  kept: Span;
  embeds: Embed[];
  /** The edits that remove the markers and the other side. */
  edits: Edit[];
}

/** Finds the conflicts in which each side is one embed of ours, or nothing. */
export async function findSettlements(text: string, read: ReadOldPicture): Promise<Settlement[]> {
  const settlements: Settlement[] = [];
  for (const { start, end, sides } of findConflicts(text)) {
    const written = sides.filter((side) => !isBlank(text.slice(side.start, side.end)));
    const embeds = written.flatMap((side) => soleEmbed(text, side) ?? []);
    if (embeds.length < written.length) continue;

    // The side stays that has all that people wrote on either. If neither has, a person must choose.
    const additions = await Promise.all(embeds.map((embed) => additionsTo(embed, text, read)));
    const hasAll = (own: string[]): boolean => additions.flat().every((one) => own.includes(one));
    const kept = written[additions.findIndex(hasAll)];
    if (!kept) continue;
    const edits = [
      { start, end: kept.start, text: "" },
      { start: kept.end, end, text: "" },
    ];
    settlements.push({ kept, embeds, edits });
  }
  return settlements;
}

/** The text with empty lines for what the settlements remove. They stay in the embed's quotes. */
export function asSettled(text: string, settlements: Settlement[]): string {
  const emptied = settlements.flatMap(({ kept, edits }) => {
    const quotes = /^[ \t>]*/.exec(text.slice(kept.start, kept.end))?.[0] ?? "";
    const empty = (line: string): string => quotes.padEnd(line.length).slice(0, line.length);
    return edits.map((edit) => ({
      ...edit,
      text: text.slice(edit.start, edit.end).replace(/[^\r\n]+/g, empty),
    }));
  });
  return applyEdits(text, emptied);
}

/** What a person may have added to an embed: alt text, a title, a size, a link or attributes. */
async function additionsTo(embed: Embed, text: string, read: ReadOldPicture): Promise<string[]> {
  const alt = altTextOf(embed);
  const isOurs = isOurAlt(alt, embed.path, (await read(embed)).bytes);
  const { start, end } = embed.link ?? embed;
  const around = text.slice(start, embed.start) + text.slice(embed.end, lineEnd(text, end));
  const tag = embed.syntax === "html" ? embed.text : "";
  const parts = [isOurs ? "" : alt, titleTextOf(embed), embed.size.text, around, tag];
  return parts.map((part) => part.replace(PICTURE_NAME, "").trim()).filter(Boolean);
}

function soleEmbed(text: string, side: Span): Embed | undefined {
  const start = side.start + text.slice(side.start, side.end).search(/[^\s>[]/);
  const embed = readImage(text, { start, end: side.end });
  const link = embed && linkAround(embed, text);
  const rest = text.slice((link ?? embed ?? side).end, side.end);
  const isAlone = endsLine(rest) && !/[\r\n][^]*[^\s>]/.test(rest);
  return embed && isAlone ? { ...embed, link } : undefined;
}
