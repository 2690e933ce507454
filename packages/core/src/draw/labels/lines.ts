// Takes a label apart as the engine does: into fields, lines, and runs of text in one style.

import { htmlPieces } from "../../dot/html.ts";
import { expandNames, type Names } from "../../dot/label.ts";
import { applyEdits, insertion, type Edit, type Span } from "../../text/edit.ts";
import { decodeEntities, hasBareAmpersand } from "../../text/entities.ts";
import { PLACEHOLDER_FONT } from "./fonts.ts";

interface TextStyle {
  fontname: string;
  /** In points. */
  size: number;
  bold?: boolean;
  italic?: boolean;
  script?: "sub" | "sup";
}

/** Its text is as the reader will see it. */
export interface TextRun {
  text: string;
  style: TextStyle;
}

/** One of the author's lines. */
export interface Line {
  runs: TextRun[];
  /** The markup that breaks this line and keeps its alignment. */
  lineBreak: string;
  html: boolean;
}

/** Returns the replacement for each of a line's runs. */
type ReplaceLine = (line: Line) => string[];

type LabelContext = { names: Names; style: TextStyle } & Record<"record" | "html", boolean>;

/** Replaces the text of a label, and keeps its structure: lines, fields, ports, tags. */
export function mapLines(text: string, context: LabelContext, replace: ReplaceLine): string {
  const { names, style, record, html } = context;
  const mapText = (part: string): string =>
    html
      ? mapHtml(part, names, style, replace)
      : mapPlain(decodeEntities(expandNames(part, names)), style, replace);
  if (!record) return mapText(text);
  return text.replace(/(?:\\[^]|[^\\{}|])+/g, (field) =>
    (html ? mapHtmlField : mapField)(field, mapText),
  );
}

function mapPlain(label: string, style: TextStyle, replace: ReplaceLine): string {
  return label.replace(
    /\\[nlr]|\n|((?:\\[^nlr]|[^\\\n])+)(\\[lr])?/g,
    (whole, line?: string, end?: string) => {
      if (line === undefined) return whole;
      const runs = [{ text: line.replace(/\\([^])/g, "$1"), style }];
      return replace({ runs, lineBreak: end ?? "\\n", html: false }).join("") + (end ?? "");
    },
  );
}

function mapField(field: string, mapText: (text: string) => string): string {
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
}

/** In a record with an HTML label, each field is an HTML label of its own, and has no port. */
function mapHtmlField(field: string, mapText: (text: string) => string): string {
  const text = field.replace(/[\t\n]/g, "").replace(/^ +| $/g, "");
  const signsAsEntities = text.replace(/\\[^]/g, (found) =>
    /[{}|]/.test(found) ? `&#${found.charCodeAt(1)};` : found,
  );
  return text === "" ? field : mapText(signsAsEntities);
}

/** These tags only change the style. Any other ends a line. */
const STYLE_TAGS = /^(?:font|b|i|u|o|s|sub|sup)$/;

function mapHtml(label: string, names: Names, base: TextStyle, replace: ReplaceLine): string {
  const edits: Edit[] = [];
  const outer: TextStyle[] = [];
  let style = base;
  let runs: (TextRun & Span)[] = [];
  /** The side that the current cell gives its lines, and the edit that tells the engine so. */
  let cell: { side: string | undefined; edit: Edit | undefined } | undefined;
  const endLine = (side = cell?.side): void => {
    const lineBreak = side ? `<br align="${side}"/>` : "<br/>";
    const texts = runs.length > 0 ? replace({ runs, lineBreak, html: true }) : [];
    // A cell's `align` places its text as a block, and the rows in that block would be centred.
    if (cell?.edit && texts.some((text) => text.includes(lineBreak))) {
      edits.push(cell.edit);
      cell.edit = undefined;
    }
    for (const [index, { start, end }] of runs.entries())
      edits.push({ start, end, text: texts[index] ?? "" });
    runs = [];
  };
  for (const piece of htmlPieces(label)) {
    if (piece.type === "text") {
      // Skip white space between tags. Keep a broken reference, so that the engine refuses it.
      if (!/[^ \t\n]/.test(piece.text) || hasBareAmpersand(piece.text)) continue;
      const text = expandNames(decodeEntities(piece.text.replace(/[\t\n]/g, "")), names);
      runs.push({ start: piece.start, end: piece.end, text: text.replaceAll("\\\\", "\\"), style });
      continue;
    }
    const { type, name, attributes } = piece;
    const sideOf = (key: string): string | undefined =>
      /^(?:left|right|center)$/i.exec(attributes.get(key)?.text ?? "")?.[0];
    if (!STYLE_TAGS.test(name)) endLine(name === "br" ? sideOf("align") : undefined);
    if (name === "td") {
      const side = sideOf("balign") ?? sideOf("align");
      const isImplied = side && !attributes.has("balign");
      cell = { side, edit: isImplied ? insertion(piece.end - 1, ` balign="${side}"`) : undefined };
    }
    if (type === "close") style = outer.pop() ?? style;
    if (type !== "open") continue;
    const face = attributes.get("face");
    if (face) edits.push({ ...face, text: PLACEHOLDER_FONT });
    outer.push(style);
    style = {
      ...style,
      size: parseFloat(attributes.get("point-size")?.text ?? "") || style.size,
      ...(face && { fontname: face.text }),
      ...(name === "b" && { bold: true }),
      ...(name === "i" && { italic: true }),
      ...((name === "sub" || name === "sup") && { script: name }),
    };
  }
  endLine();
  return applyEdits(label, edits);
}
