import { FENCE_MARK } from "../text/fence-line.ts";
import { lineEnd, lineEndAt } from "../text/lines.ts";

/** A fence's text, taken apart so that offsets in its parts are easy to find in the whole. */
export interface FenceParts {
  info: string;
  infoStart: number;
  /** The lines between its marks, without the prefix of its list or quote. */
  body: string;
  /** The same lines with spaces in the place of that prefix, so that their offsets are kept. */
  padded: string;
  bodyStart: number;
}

/** `text` runs from the start of the opening line to the end of the closing line, if it has one. */
export function fenceParts(
  text: string,
  { prefix, closed }: { prefix: string; closed: boolean },
): FenceParts {
  const end = lineEnd(text, 0);
  const mark = FENCE_MARK.exec(text.slice(0, end));
  const infoStart = mark ? mark.index + mark[0].length : end;
  const bodyStart = end + lineEndAt(text, end).length;
  const rest = text.slice(bodyStart);
  const closing = Math.max(rest.lastIndexOf("\n"), rest.lastIndexOf("\r"), 0);
  const lines = closed ? rest.slice(0, closing).replace(/\r$/, "") : rest;

  const quotes = prefix.split(">").length - 1;
  const indent = prefix.length - prefix.lastIndexOf(">") - 1;
  const container = new RegExp(`^(?:[ \\t]*>){0,${quotes}}[ \\t]{0,${indent}}`, "gm");
  return {
    info: text.slice(infoStart, end),
    infoStart,
    body: lines.replace(container, ""),
    padded: lines.replace(container, (found) => " ".repeat(found.length)),
    bodyStart,
  };
}
