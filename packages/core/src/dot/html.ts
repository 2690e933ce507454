import { cached } from "../model/collections.ts";
import type { Span } from "../text/edit.ts";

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
const ATTRIBUTE = /(^|\s)([\w-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

/** Several steps look into each label of a diagram, so the latest labels are remembered. */
const MOST_REMEMBERED = 256;
const remembered = new Map<string, readonly HtmlPiece[]>();

/** Splits an HTML label into tags and text. Checking that it is valid is left to the engine. */
export function htmlPieces(label: string): readonly HtmlPiece[] {
  if (remembered.size > MOST_REMEMBERED) remembered.clear();
  return cached(remembered, label, () => split(label));
}

function split(label: string): HtmlPiece[] {
  const pieces: HtmlPiece[] = [];
  for (const { 0: whole, 1: slash, 2: name, 3: rest = "", index: start } of label.matchAll(PIECE)) {
    const end = start + whole.length;
    if (name === undefined) {
      if (!whole.startsWith("<")) pieces.push({ type: "text", text: whole, start, end });
      continue;
    }
    const attributes = new Map<string, Span & { text: string }>();
    for (const match of rest.includes("=") ? rest.matchAll(ATTRIBUTE) : []) {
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

export function hasTable(label: string): boolean {
  return htmlTags(label).some(({ name }) => name === "table");
}

export function htmlTags(label: string): HtmlTag[] {
  return htmlPieces(label).filter((piece) => piece.type !== "text");
}
