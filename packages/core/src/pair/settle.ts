// When two branches change one diagram, git often merges the fence but not the line of its embed.
// Either embed will do, because the fence decides the picture.

import type { Store } from "../model/ports.ts";
import { findConflicts } from "../note/conflicts.ts";
import { linkAround, readPictureLink, type Embed } from "../note/embed.ts";
import { endsLine } from "../note/ownership.ts";
import type { Note } from "../options/note.ts";
import { applyEdits, type Edit, type Span } from "../text/edit.ts";
import { hasOurAlt, readOldPicture } from "./old-picture.ts";

/** A conflict between embeds, and the side of it that stays. */
export interface Settlement {
  kept: Span;
  embeds: Embed[];
  /** The edits that remove the markers and the other side. */
  edits: Edit[];
}

/** Finds the conflicts in which each side is one embed of ours, or nothing. */
export async function findSettlements(
  text: string,
  note: Note,
  store: Store,
): Promise<Settlement[]> {
  const settlements: Settlement[] = [];
  for (const { start, end, sides } of findConflicts(text)) {
    const written = sides.filter((side) => /[^\s>]/.test(text.slice(side.start, side.end)));
    const embeds = written.flatMap((side) => soleEmbed(text, side) ?? []);
    if (embeds.length < written.length) continue;

    // If a person has edited one of them, that one stays.
    let [kept] = written;
    for (const [index, embed] of embeds.entries()) {
      const isEdited = embed.link ?? !hasOurAlt(embed, await readOldPicture(embed, note, store));
      if (!isEdited) continue;
      kept = written[index];
      break;
    }
    if (!kept) continue;
    const edits = [
      { start, end: kept.start, text: "" },
      { start: kept.end, end, text: "" },
    ];
    settlements.push({ kept, embeds, edits });
  }
  return settlements;
}

/** The note without the text that the settlements remove. Every offset stays as it is. */
export function blankOut(text: string, settlements: Settlement[]): string {
  const blanks = settlements
    .flatMap(({ edits }) => edits)
    .map((edit) => ({ ...edit, text: text.slice(edit.start, edit.end).replace(/[^\r\n]/g, " ") }));
  return applyEdits(text, blanks);
}

function soleEmbed(text: string, side: Span): Embed | undefined {
  const start = side.start + text.slice(side.start, side.end).search(/[^\s>[]/);
  const embed = readPictureLink(text, { start, end: side.end });
  const link = embed && linkAround(embed, text);
  const rest = text.slice((link ?? embed ?? side).end, side.end);
  const isAlone = endsLine(rest) && !/[\r\n][^]*[^\s>]/.test(rest);
  return embed && isAlone ? { ...embed, link } : undefined;
}
