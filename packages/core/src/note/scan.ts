import { countPictureNames } from "../diagram/name.ts";
import { isDiagramLanguage } from "../diagram/read.ts";
import { isMdx, type Note } from "../options/note.ts";
import { endBeforeEmptyLine, lineEnd, lineEndAt, lineStarts, pointAt } from "../text/lines.ts";
import { commentOpeners } from "./comments.ts";
import { isContainerLanguage } from "./containers.ts";
import { readEmbed } from "./embed.ts";
import type { Fence } from "./fence.ts";
import { frontMatterEnd } from "./front-matter.ts";
import { diagramOpeners } from "./openers.ts";

/**
 * Finds fences without parsing. This works for most notes, and returns undefined for the others.
 *
 * A fence in the first column ends every list, quote and paragraph before it. So if all fences
 * start in that column, and no HTML block can hide one, the lines between them do not matter.
 */
export function scanFences(text: string, note: Note): Fence[] | undefined {
  const { vault } = note.settings;
  const mdx = isMdx(note);
  const commented = commentOpeners(note).some((opener) => text.includes(opener));
  if (commented || /[\0\ufeff\u2028\u2029]/.test(text)) return undefined;
  const fences: Fence[] = [];
  const fenceOrHtml = /^(`{3,}|~{3,})(.*)|```|~~~|^ {0,3}</gm;
  fenceOrHtml.lastIndex = frontMatterEnd(text);
  let starts: number[] | undefined;
  let htmlUntil = 0;

  for (let opening; (opening = fenceOrHtml.exec(text));) {
    const [found, marker, written = ""] = opening;
    if (!marker && found.endsWith("<")) {
      if (!mdx) htmlUntil = htmlReach(text, fenceOrHtml.lastIndex, htmlUntil);
      continue;
    }
    if (!marker || opening.index < htmlUntil || /[`&\\]/.test(written)) return undefined;
    const [, language = "", rest = ""] = /^[ \t]*([^ \t]*)[ \t]*(.*)/.exec(written) ?? [];
    if (vault && isContainerLanguage(language)) return undefined;
    const info = rest ? `${language} ${rest}` : language;

    const bodyStart = fenceOrHtml.lastIndex + lineEndAt(text, fenceOrHtml.lastIndex).length;
    const closing = findClosing(text, marker, bodyStart, mdx);
    if (!closing) return undefined;
    fenceOrHtml.lastIndex = closing.end;
    if (!isDiagramLanguage(info, note.settings)) continue;

    const after = readAfter(text, closing.end);
    if (!after) return undefined;
    fences.push({
      info,
      body: text.slice(bodyStart, closing.start).replace(/(?:\r\n|\r|\n)$/, ""),
      line: pointAt((starts ??= lineStarts(text)), opening.index).line,
      closed: true,
      start: opening.index,
      end: closing.end,
      anchor: closing.end,
      prefix: closing.indent,
      tight: false,
      moved: undefined,
      ...after,
    });
  }
  // Any other picture or diagram may be inside code, or may have been moved. Only the parser can tell.
  const embeds = fences.filter(({ embed }) => embed).length;
  const isAll =
    (embeds === 0 || embeds === fences.length) &&
    countPictureNames(text) === embeds &&
    diagramOpeners(text, note.settings).length === fences.length;
  return isAll ? fences : undefined;
}

/** Extends `reach`, the furthest that HTML blocks may go, for a line whose `<` is before `at`. */
function htmlReach(text: string, at: number, reach: number): number {
  const line = text.slice(at, lineEnd(text, at));
  if (line.startsWith("!--") && line.includes("-->", 3)) return reach;
  // These kinds of HTML block continue past blank lines.
  if (/^(?:[!?]|pre|script|style|textarea)/i.test(line)) return text.length;
  return at <= reach ? reach : endBeforeEmptyLine(text, at);
}

function findClosing(
  text: string,
  marker: string,
  from: number,
  mdx: boolean,
): { start: number; end: number; indent: string } | undefined {
  const candidate = mdx ? /^([ \t]*)(`{3,}|~{3,})[ \t]*$/gm : /^( {0,3})(`{3,}|~{3,})[ \t]*$/gm;
  candidate.lastIndex = from;
  for (let line; (line = candidate.exec(text));) {
    const [, indent = "", run = ""] = line;
    if (run.startsWith(marker)) return { start: line.index, end: candidate.lastIndex, indent };
  }
  return undefined;
}

function readAfter(
  text: string,
  anchor: number,
): Pick<Fence, "gap" | "embed" | "removableTo"> | undefined {
  const { start, adjacent } = nextText(text, anchor);
  const end = lineEnd(text, start);
  const line = text.slice(start, end);
  const indented = start < text.length && !lineEndAt(text, start - 1);
  if (indented || (line.length < 80 && /rendered|[&\\]/i.test(line) && !line.startsWith("!["))) {
    return undefined;
  }
  if (adjacent && /\{:|::/.test(line)) return undefined;
  const gap = adjacent ? "" : undefined;
  if (!line.startsWith("![")) return { gap, embed: undefined, removableTo: undefined };
  if (nextText(text, end).adjacent) return undefined;
  const embed = readEmbed(text, { start, end });
  const alone = embed && text.slice(embed.end, end).trim() === "";
  return { gap, embed, removableTo: alone ? end : undefined };
}

/** Finds the next non-blank character. `adjacent` is true if it is on the line below `from`. */
function nextText(text: string, from: number): { start: number; adjacent: boolean } {
  const blank = /[ \t\r\n]*/y;
  blank.lastIndex = from;
  const gap = blank.exec(text)?.[0] ?? "";
  const start = from + gap.length;
  return { start, adjacent: start < text.length && lineStarts(gap).length === 2 };
}
