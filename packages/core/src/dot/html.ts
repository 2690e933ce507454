import type { Span } from "../text/edit.ts";

/** A piece of an HTML label. Offsets are into the label. */
type HtmlPiece = HtmlTag | (Span & { type: "text"; text: string });

interface HtmlTag extends Span {
  type: "open" | "close" | "empty";
  /** The tag's name and its attributes' names are in lower case. */
  name: string;
  /** The values are as written: character references are not decoded. */
  attributes: Map<string, Span & { text: string }>;
}

const PIECE = /<!--[^]*?(?:-->|$)|<(\/?)([^\s<>/]*)([^<>]*)>|[^<]+/g;
const ATTRIBUTE = /(^|\s)([\w-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

/** Splits an HTML label into tags and text. Checking that it is valid is left to the engine. */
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
    const type = slash ? "close" : opening;
    pieces.push({ type, name: name.toLowerCase(), attributes, start, end });
  }
  return pieces;
}

export function htmlTags(label: string): HtmlTag[] {
  return htmlPieces(label).filter((piece) => piece.type !== "text");
}
