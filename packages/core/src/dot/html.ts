import { remembering } from "../model/collections.ts";
import type { Span } from "../text/edit.ts";
import type { Value } from "./graph.ts";

/** A piece of an HTML label. Offsets are into the label. */
type HtmlPiece = HtmlTag | (Span & { type: "text"; text: string });

interface HtmlTag extends Span {
  type: "open" | "close" | "empty";
  /** The tag's name and its attributes' names are in lower case. */
  name: string;
  /** The values are as written: character references are not decoded. */
  attributes: ReadonlyMap<string, Span & { text: string }>;
}

const PIECE = /<!--[^]*?(?:-->|$)|<(\/?)([^\s<>/]*)([^<>]*)>|[^<]+/g;
const ATTRIBUTE = /(?:^|\s)([\w-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

/**
 * Splits an HTML label into tags and text. Checking that it is valid is left to the engine. Several
 * steps look into each label of a diagram, so the latest labels are remembered.
 */
export const htmlPieces = remembering((label: string): readonly HtmlPiece[] => {
  const pieces: HtmlPiece[] = [];
  for (const { 0: whole, 1: slash, 2: name, 3: rest = "", index: start } of label.matchAll(PIECE)) {
    const end = start + whole.length;
    if (name === undefined) {
      if (!whole.startsWith("<")) pieces.push({ type: "text", text: whole, start, end });
      continue;
    }
    const attributes = new Map<string, Span & { text: string }>();
    for (const match of rest.matchAll(ATTRIBUTE)) {
      const text = match[2] ?? match[3] ?? "";
      const valueEnd = end - 1 - rest.length + match.index + match[0].length - 1;
      const span = { start: valueEnd - text.length, end: valueEnd };
      attributes.set((match[1] ?? "").toLowerCase(), { text, ...span });
    }
    const opening = rest.endsWith("/") ? "empty" : "open";
    const type = slash ? "close" : opening;
    pieces.push({ type, name: name.toLowerCase(), attributes, start, end });
  }
  return pieces;
});

export function hasTable({ text, html }: Value): boolean {
  return html && htmlPieces(text).some((piece) => piece.type !== "text" && piece.name === "table");
}

/** What the tags of an HTML label give for one attribute, as written. Offsets are into the DOT. */
export function tagValues(label: Value, name: string): (Value & { tag: string })[] {
  return (label.html ? htmlPieces(label.text) : []).flatMap((piece) => {
    const found = piece.type === "text" ? undefined : piece.attributes.get(name);
    if (piece.type === "text" || !found) return [];
    const [start, end] = [label.start + 1 + found.start, label.start + 1 + found.end];
    return { tag: piece.name, text: found.text, html: true, start, end };
  });
}
