// The places where a fence names a file of its vault.

import { readFenceOptions } from "../diagram/fence-options.ts";
import { isIconAttribute, isLinkAttribute } from "../dot/attributes.ts";
import { htmlTags } from "../dot/html.ts";
import { lex, type Token } from "../dot/lex.ts";
import { quote } from "../dot/write.ts";
import type { Settings } from "../options/settings.ts";
import type { Span } from "../text/edit.ts";
import { decodeEntities, escapeXml } from "../text/entities.ts";
import { LINE_END } from "../text/lines.ts";
import type { FenceParts } from "./fence-parts.ts";

/** Its span is the whole value as it is written, in the fence. */
export interface Reference extends Span {
  /** A link is a URL, and may leave out ".md". An input is read to draw the picture. */
  kind: "link" | "input";
  value: string;
  /** Writes another value in the same form. */
  write: (value: string) => string;
}

/** A cheap first check, so that most notes need not be parsed. */
export function mayHoldReferences(text: string): boolean {
  return /(?:URL|href|image|src|file)["']?\s*[=:]|\{graphviz\}/i.test(text);
}

export function referencesIn(parts: FenceParts, settings: Settings): Reference[] {
  const { info, body, padded, bodyStart } = parts;
  let options;
  try {
    ({ options } = readFenceOptions(info.trim(), body.split(LINE_END), settings));
  } catch {
    return [];
  }
  if (options.render === false) return [];
  const tokens = lex(padded);
  const inDot = tokens.flatMap((token, index) =>
    tokens[index - 1]?.kind === "=" && tokens[index + 1]?.kind !== "+"
      ? inValue(tokens[index - 2]?.text ?? "", token)
      : [],
  );
  return [
    ...(options.file ? fileOption(parts, options.file) : []),
    ...inDot.map((found) => ({
      ...found,
      start: bodyStart + found.start,
      end: bodyStart + found.end,
    })),
  ];
}

function inValue(attribute: string, token: Token): Reference[] {
  if (token.kind === "html") return inHtml(token);
  const isLink = isLinkAttribute(attribute);
  if (!["string", "name"].includes(token.kind) || !(isLink || isIconAttribute(attribute)))
    return [];
  return [
    {
      start: token.start,
      end: token.end,
      kind: isLink ? "link" : "input",
      value: token.text,
      write: quote,
    },
  ];
}

function inHtml({ text, start }: Token): Reference[] {
  return htmlTags(text).flatMap(({ attributes }) =>
    (["href", "src"] as const).flatMap((name): Reference | [] => {
      const found = attributes.get(name);
      if (!found) return [];
      const span = { start: start + 1 + found.start, end: start + 1 + found.end };
      const write = (value: string): string => escapeXml(value).replaceAll("'", "&#39;");
      return {
        ...span,
        kind: name === "href" ? "link" : "input",
        value: decodeEntities(found.text),
        write,
      };
    }),
  );
}

/** Finds where `file` is written. An option line wins over the opening line. */
function fileOption(
  { info, infoStart, padded, bodyStart }: FenceParts,
  value: string,
): Reference[] {
  const inLine = Array.from(
    padded.matchAll(/^([ \t]*(?:\/\/ ?\|[ \t]*|:)?file[ \t]*[:=][ \t]*)(.*\S)/gm),
  ).at(-1);
  const inInfo = Array.from(
    info.matchAll(
      /(\bfile"?\s*[=:]\s*)("(?:\\.|[^"\\])*"|'[^']*'|[^\s,;}]+)|(^\s*\{graphviz\}\s*)([^=]+\.\w+)/gi,
    ),
  ).at(-1);
  const found = inLine ?? inInfo;
  if (!found) return [];
  const [lead = "", written = ""] = found[1] ? found.slice(1) : found.slice(3);
  const start = (inLine ? bodyStart : infoStart) + found.index + lead.length;

  const write = (name: string): string => {
    const mark = /^["']/.exec(written)?.[0];
    const isPlain = inLine ? !/^["'\s]/.test(name) : Boolean(found[3]) || !/[\s,;}"']/.test(name);
    let text = `"${name.replace(/["\\]/g, "\\$&")}"`;
    if (mark === "'" && !name.includes("'")) text = `'${name}'`;
    else if (!mark && isPlain) text = name;
    // A backtick in the opening line would end the fence.
    return inLine ? text : text.replaceAll("`", "&#96;");
  };
  return [{ start, end: start + written.length, kind: "input", value, write }];
}
