// One of the author's lines becomes rows: more than one if it is wrapped, or has a tall formula.

import { expandTabs } from "../../text/format.ts";
import type { Formulas } from "../math/formulas.ts";
import { graphemes } from "./measure.ts";
import type { LabelPlaceholders } from "./placeholders.ts";
import type { Line, Run } from "./runs.ts";
import type { PlacedRun } from "./set-run.ts";
import { wrap } from "./wrap.ts";

/** What decides a diagram's labels, beside its DOT. */
export interface LabelSetting {
  placeholders: LabelPlaceholders;
  formulas: Formulas | undefined;
  wrapLabels: number;
  cleanTheme: boolean;
}

/** The room that the engine gives a line, in ems. It sets HTML lines of mixed styles closer. */
const ROOM = { plain: { above: 0.9, below: 0.3 }, html: { above: 0.83, below: 0.17 } };
/** A formula may stick out of its line by this much on each side. */
const OVERHANG = 0.08;
const TEXT_HEIGHT = 0.7;
const TEXT_DEPTH = 0.2;
const CHARACTERS_PER_EM = 2;
const RIGHT_TO_LEFT =
  /^\P{L}*[\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}]/u;

/** Splits a line where it must wrap. Each row has the same runs as the line, some of them empty. */
export function rowsOf({ runs, lineBreak }: Line, { formulas, wrapLabels }: LabelSetting): Run[][] {
  const spaced = runs.map((run) => ({ ...run, text: expandTabs(run.text) }));
  if (wrapLabels === 0) return [spaced];
  const lengthOf = (text: string): number =>
    (formulas?.split(text) ?? [text]).reduce(
      (sum, part) =>
        sum + (typeof part === "string" ? graphemes(part).length : part.width * CHARACTERS_PER_EM),
      0,
    );
  const whole = spaced.map(({ text }) => text).join("");
  // Spaces before a centred line are padding, and no indent.
  const [indent = ""] = /\\l|left/i.test(lineBreak) ? (/^ */.exec(whole) ?? []) : [];
  return wrap(whole, wrapLabels, indent.length, lengthOf).map(({ start, end }) => {
    let offset = 0;
    return spaced.map(({ text, style }) => {
      const part = text.slice(Math.max(0, start - offset), Math.max(0, end - offset));
      const startsRow = start > 0 && start >= offset && part !== "";
      offset += text.length;
      return { text: startsRow ? indent + part : part, style };
    });
  });
}

/** Gives each of a line's runs as placeholders, with the line breaks that its rows need. */
export function fitLine(line: Line, setting: LabelSetting, room?: PlacedRun["room"]): string[] {
  const { placeholders, formulas } = setting;
  const rtl = RIGHT_TO_LEFT.test(line.runs.map(({ text }) => text).join(""));
  const replacements = line.runs.map(() => "");
  const rows = rowsOf(line, setting);
  for (const row of rows) {
    const last = row.reduce((found, { text }, index) => (text ? index : found), 0);
    const { spacers, drop } = roomFor(row, row[last]?.style.size ?? 1, line, formulas);
    for (const [index, { text, style }] of row.entries()) {
      const place = (shown: string): string =>
        placeholders.for({
          text: shown,
          style,
          drop,
          rtl,
          room: room && (index === last ? room : { ...room, ems: 0 }),
        });
      let written = text && place(text);
      if (index === last) {
        if (spacers > 0) written += (line.lineBreak + place("")).repeat(spacers);
        if (row !== rows.at(-1)) written += line.lineBreak;
      }
      replacements[index] = (replacements[index] ?? "") + written;
    }
  }
  return replacements;
}

/**
 * The engine gives every line the same height, so a tall formula needs empty lines below its row.
 * The row then drops by some points, into the middle of that room.
 */
function roomFor(
  row: Run[],
  spacerSize: number,
  { html }: Line,
  formulas: Formulas | undefined,
): { spacers: number; drop: number } {
  const { above, below } = html ? ROOM.html : ROOM.plain;
  let [size, height, depth] = [0, 0, 0];
  for (const { text, style } of row) {
    for (const part of formulas?.split(text) ?? []) {
      const isText = typeof part === "string";
      size = Math.max(size, style.size);
      height = Math.max(height, (isText ? TEXT_HEIGHT : part.height) * style.size);
      depth = Math.max(depth, (isText ? TEXT_DEPTH : part.depth) * style.size);
    }
  }
  const tooHigh = height - (above + OVERHANG) * size;
  const tooDeep = depth - (below + OVERHANG) * size;
  const pitch = (above + below) * spacerSize;
  const spacers = Math.max(0, Math.ceil((tooHigh + tooDeep) / pitch));
  if (spacers === 0) return { spacers, drop: Math.max(0, tooHigh) - Math.max(0, tooDeep) };
  return { spacers, drop: (spacers * pitch + tooHigh - tooDeep) / 2 };
}
