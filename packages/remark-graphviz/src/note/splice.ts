import { insertion, type Edit, type Span } from "../text/edit.ts";
import { isAscii } from "../text/encoding.ts";
import { lineEndAt, lineStart } from "../text/lines.ts";
import { basename } from "../text/path.ts";
import { encodePath } from "../text/url.ts";
import type { Note } from "./dialect.ts";
import { unescapeText, type Embed } from "./embed.ts";
import { escapeAlias, escapeText, notASize } from "./escape.ts";
import type { Fence } from "./fence.ts";
import { linkPath, targetsOf } from "./target.ts";

/** What a fence wants its embed to say. */
export interface EmbedSpec {
  /** From the root. */
  picture: string;
  alt: string;
  /** The fence sets the alt text, so it wins over a person's edit. */
  altIsSet: boolean;
  title?: string | undefined;
  /** As in Obsidian: `300` or `300x200`. "" takes a size away; nothing leaves it alone. */
  size?: string | undefined;
}

export interface Writing extends Note {
  legacy?: boolean;
  /** Write an embed of the other syntax anew, in the one that the settings name. */
  restyle?: boolean;
}

type Syntax = Embed["syntax"];

/** The edits that give a fence its embed. None, if it has the right one. */
export function embedEdits(text: string, fence: Fence, spec: EmbedSpec, note: Writing): Edit[] {
  const { embed } = fence;
  if (!embed) return [insertEmbed(text, fence, writeEmbed(spec, note))];
  const written = ({ start, end }: Span): string => text.slice(start, end);

  if (note.restyle && embed.syntax !== note.settings.links) {
    const alt = unescapeText(written(embed.alt).replace(/^\|/, ""));
    const kept = {
      alt: spec.altIsSet ? spec.alt : alt,
      size: spec.size ?? written(embed.size).slice(1),
    };
    return [{ start: embed.start, end: embed.end, text: writeEmbed({ ...spec, ...kept }, note) }];
  }

  const name = basename(spec.picture);
  const renamed = embed.path.slice(0, -name.length) + name;
  // A link that reaches the right folder keeps its spelling.
  const reaches = targetsOf({ path: renamed, syntax: embed.syntax }, note).includes(spec.picture);
  const keep = reaches && !note.restyle && written(embed.target).endsWith(basename(embed.path));
  const setsMore = spec.altIsSet || spec.title !== undefined || spec.size !== undefined;
  if (keep && renamed === embed.path && !setsMore) return [];

  const parts = writeParts(spec, embed.syntax, note);
  // Alt text that is the old caption came from the fence, not from a person.
  const wasCaption =
    spec.title !== undefined && written(embed.title) === ` "${written(embed.alt)}"`;

  const changes: [Span, string | false][] = [
    [embed.alt, (spec.altIsSet || wasCaption) && parts.alt],
    [embed.size, spec.size !== undefined && takesSize(embed.syntax, note) && parts.size],
    [embed.target, keep ? written(embed.target).slice(0, -name.length) + name : parts.target],
    [embed.title, spec.title !== undefined && parts.title],
  ];
  return changes.flatMap(([span, next]) =>
    next === false || next === written(span) ? [] : [{ ...span, text: next }],
  );
}

export function takesSize(syntax: Syntax, { settings }: Note): boolean {
  return syntax === "wiki" || settings.vault !== undefined;
}

function writeParts(
  { picture, alt, title, size }: EmbedSpec,
  syntax: Syntax,
  note: Writing,
): Record<"alt" | "size" | "target" | "title", string> {
  const path = linkPath(picture, syntax, note);
  const sized = size && takesSize(syntax, note) ? `|${size}` : "";
  if (syntax === "wiki") {
    // A note in a code page can be given ASCII only, and a wikilink has no way to encode more.
    const fits = (text: string): boolean => !note.legacy || isAscii(text);
    const alias = escapeAlias(alt);
    const target = fits(path) ? path : basename(path);
    return { alt: alias && fits(alias) ? `|${alias}` : "", size: sized, target, title: "" };
  }
  return {
    alt: escapeText(note.settings.vault ? notASize(alt) : alt, note.legacy),
    size: sized,
    target: encodePath(path, note.legacy),
    title: title ? ` "${escapeText(title, note.legacy)}"` : "",
  };
}

function writeEmbed(spec: EmbedSpec, note: Writing): string {
  const syntax = note.settings.links;
  const { alt, size, target, title } = writeParts(spec, syntax, note);
  return syntax === "wiki" ? `![[${target}${alt}${size}]]` : `![${alt}${size}](${target}${title})`;
}

export function insertEmbed(
  text: string,
  { anchor, prefix, tight, gap }: Fence,
  embed: string,
): Edit {
  const start = lineStart(text, anchor);
  const endAbove = text.endsWith("\r\n", start) ? "\r\n" : text.charAt(start - 1);
  const eol = lineEndAt(text, anchor) || endAbove;
  const lines = [
    ...(tight ? [] : [prefix.trimEnd()]),
    prefix + embed,
    ...(gap === undefined ? [] : [gap]),
  ];
  return insertion(anchor, eol + lines.join(eol));
}

/** The edit that takes a fence's embed out, with the lines that came with it. */
export function removalEdit({ anchor, embed, removableTo }: Fence, text: string): Edit[] {
  if (!embed) return [];
  if (removableTo !== undefined) return [{ start: anchor, end: removableTo, text: "" }];
  // The rest of its paragraph is a person's, and moves up into its place.
  const gap = /^[ \t]*(?:(?:\r\n|\r|\n)[ \t>]*)?/.exec(text.slice(embed.end, embed.end + 1000));
  return [{ start: embed.start, end: embed.end + (gap?.[0].length ?? 0), text: "" }];
}
