import type { Span } from "../text/edit.ts";

/** A piece of an HTML label. Offsets are into the label. */
export type HtmlPiece = HtmlTag | (Span & { type: "text"; text: string });

export interface HtmlTag extends Span {
  type: "open" | "close" | "empty";
  /** In lower case, like the names of its attributes. */
  name: string;
  /** Values as written, with their character references. */
  attributes: Map<string, Span & { text: string }>;
}

const PIECE = /<!--[^]*?(?:-->|$)|<(\/?)([^\s<>/]*)([^<>]*)>|[^<]+/g;
const ATTRIBUTE = /(^|\s)([\w-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

/** Splits an HTML label into tags and text. It judges nothing: the engine does that. */
export function htmlPieces(label: string): HtmlPiece[] {
  const pieces: HtmlPiece[] = [];
  for (const { 0: whole, 1: slash, 2: name, 3: rest = "", index: start } of label.matchAll(PIECE)) {
    const end = start + whole.length;
    if (name === undefined) {
      if (!whole.startsWith("<")) pieces.push({ type: "text", text: whole, start, end });
      continue;
    }
    const attributes: HtmlTag["attributes"] = new Map();
    for (const match of rest.matchAll(ATTRIBUTE)) {
      const text = match[3] ?? match[4] ?? "";
      const valueEnd = end - 1 - rest.length + match.index + match[0].length - 1;
      const span = { start: valueEnd - text.length, end: valueEnd };
      attributes.set((match[2] ?? "").toLowerCase(), { text, ...span });
    }
    const opening = rest.endsWith("/") ? "empty" : "open";
    pieces.push({
      type: slash ? "close" : opening,
      name: name.toLowerCase(),
      attributes,
      start,
      end,
    });
  }
  return pieces;
}

export function htmlTags(label: string): HtmlTag[] {
  return htmlPieces(label).filter((piece) => piece.type !== "text");
}
