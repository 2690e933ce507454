import { parse } from "node:path";
import { escapeText } from "@dotpair/core/markdown";
import { DISK, realPath } from "@dotpair/core/node";
import { Roots, type Config } from "@dotpair/core/options";
import { isDotPath } from "@dotpair/core/paths";
import { decode, unicodeOf, type Decoded } from "@dotpair/core/text";
import type { Source as ReadableNote } from "@dotpair/joplin";
import type { Report } from "../report/report.ts";
import { findNotes } from "../select/find.ts";
import { select, Selection, type NoteFile } from "../select/selection.ts";
import { readNote } from "../write/rewrite.ts";

/** A note to publish. It is either a Markdown file or generated from a DOT file. */
export interface Source extends NoteFile, ReadableNote {
  /** The note's file name. For a DOT file, the extension is replaced by `.md`. */
  asNote: string;
}

/** Selects the SOURCE argument, which is like a PATH but may also be a DOT file. */
export function selectSource(source: string, overrides: Config, output?: string): Selection[] {
  if (!isDotPath(source)) return select([source], overrides, output);
  return [new Selection(source, new Roots(DISK, overrides), output)];
}

export function sourcesOf(selections: Selection[], report: Report): Source[] {
  return findNotes(selections, report).map((found) => {
    const note = { ...found, real: realPath(found.file) };
    const read = (): Decoded => decode(readNote(note.file));
    if (!isDotPath(note.file))
      return { ...note, asNote: note.file, read, place: (problem) => problem };
    return {
      ...note,
      asNote: note.file.replace(/\w+$/, "md"),
      read: () => noteOfDot(parse(note.file).name, read()),
      place: (problem) =>
        problem.line > LINES_ABOVE_DOT
          ? { ...problem, line: problem.line - LINES_ABOVE_DOT }
          : { ...problem, line: 1, column: 1, excerpt: undefined },
    };
  });
}

const LINES_ABOVE_DOT = 5;

function noteOfDot(title: string, file: Decoded): Decoded {
  const dot = unicodeOf(file);
  const longestRun = (dot.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longestRun + 1);
  const body = /[\r\n]$/.test(dot) ? dot : `${dot}\n`;
  const block = `${fence}dot\n${body}${fence}`;
  const note = `# ${escapeText(title)}\n\n## Source\n\n${block}\n\n## Rendered\n`;
  return { text: note, encoding: "utf-8", mark: false };
}
