import type { Value } from "../../dot/attributes.ts";
import { htmlPieces } from "../../dot/html.ts";
import { expandNames, type Names } from "../../dot/label.ts";
import { applyEdits, type Edit } from "../../text/edit.ts";
import { decodeEntities, hasBareAmpersand } from "../../text/entities.ts";
import { PLACEHOLDER_FONT } from "./placeholders.ts";

export interface TextStyle {
  fontname: string;
  bold?: boolean;
  italic?: boolean;
}

/** Returns the replacement for one run of text. It gets the text as the reader will see it. */
export type Replace = (text: string, style: TextStyle) => string;

/** Replaces each run of text in a label, and keeps its structure: lines, fields, ports, tags. */
export function mapRuns(
  { text, html }: Value,
  { names, fontname, record }: { names: Names; fontname: string; record: boolean },
  replace: Replace,
): string {
  if (html) return mapHtml(text, names, fontname, replace);
  const mapText = (plain: string): string =>
    mapLines(decodeEntities(expandNames(plain, names)), (line) => replace(line, { fontname }));
  return record ? mapRecord(text, mapText) : mapText(text);
}

function mapLines(text: string, replace: (line: string) => string): string {
  return text.replace(/\\[nlr]|\n|((?:\\[^nlr]|[^\\\n])+)/g, (whole, line?: string) =>
    line === undefined ? whole : replace(line.replace(/\\([^])/g, "$1")),
  );
}

function mapRecord(label: string, mapText: (text: string) => string): string {
  return label.replace(/(?:\\[^]|[^\\{}|])+/g, (field) => {
    let ports = "";
    const text = field
      .replace(/\\[^]|<(?:\\[^]|[^\\<>])*>|[<>]/g, (found) => {
        if (found.startsWith("\\")) return found;
        // A stray < or > is kept too, so that the engine still refuses the label.
        ports += found;
        return "";
      })
      .replace(/[\t\n]/g, "")
      .replace(/\\[^]| +/g, (found) => (found.startsWith(" ") ? " " : found))
      .replace(/^ /, "")
      .replace(/(^|[^\\]) $/, "$1");
    return text === "" ? field : ports + mapText(text);
  });
}

function mapHtml(label: string, names: Names, fontname: string, replace: Replace): string {
  const edits: Edit[] = [];
  const outer: TextStyle[] = [];
  let style: TextStyle = { fontname };
  for (const piece of htmlPieces(label)) {
    if (piece.type === "text") {
      // Skip white space between tags. Keep a broken reference, so that the engine refuses it.
      if (!/[^ \t\n]/.test(piece.text) || hasBareAmpersand(piece.text)) continue;
      const text = expandNames(decodeEntities(piece.text.replace(/[\t\n]/g, "")), names);
      edits.push({ ...piece, text: replace(text.replaceAll("\\\\", "\\"), style) });
    } else if (piece.type === "close") {
      style = outer.pop() ?? style;
    } else if (piece.type === "open") {
      const face = piece.attributes.get("face");
      if (face) edits.push({ ...face, text: PLACEHOLDER_FONT });
      outer.push(style);
      style = {
        ...style,
        ...(face && { fontname: face.text }),
        ...(piece.name === "b" && { bold: true }),
        ...(piece.name === "i" && { italic: true }),
      };
    }
  }
  return applyEdits(label, edits);
}
