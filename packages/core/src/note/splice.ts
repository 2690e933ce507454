import type { Note } from "../options/note.ts";
import { insertion, type Edit } from "../text/edit.ts";
import { isAscii } from "../text/encoding.ts";
import { lineEndAt, lineStart } from "../text/lines.ts";
import { basename } from "../text/path.ts";
import { encodePath } from "../text/url.ts";
import type { Embed, Excerpt } from "./embed.ts";
import { escapeAlias, escapeText, notASize, unescapeText } from "./escape.ts";
import type { Fence } from "./fence.ts";
import { linkPath, targetsOf } from "./paths.ts";

/** The content that a fence's embed should have. */
export interface EmbedSpec {
  /** The picture's path from the root. */
  picture: string;
  alt: string;
  /** True if the fence sets the alt text. It then replaces any alt text that a person wrote. */
  altIsSet: boolean;
  title?: string | undefined;
  /** `300` or `300x200`, as in Obsidian. "" removes the embed's size, and undefined keeps it. */
  size?: string | undefined;
}

type Syntax = Embed["syntax"];

/**
 * Returns the edits that add or update a fence's embed, or none if the embed is already right. With
 * `restyle`, an embed in the other syntax is rewritten in the syntax that the settings name.
 */
export function embedEdits(
  text: string,
  fence: Fence,
  spec: EmbedSpec,
  note: Note,
  restyle = false,
): Edit[] {
  const { embed } = fence;
  if (!embed) return [insertEmbed(text, fence, writeEmbed(spec, note))];

  if (restyle && embed.syntax !== note.settings.links) {
    const alt = unescapeText(embed.alt.text.replace(/^\|/, ""));
    const kept = {
      alt: spec.altIsSet ? spec.alt : alt,
      size: spec.size ?? embed.size.text.slice(1),
    };
    return [{ start: embed.start, end: embed.end, text: writeEmbed({ ...spec, ...kept }, note) }];
  }

  const name = basename(spec.picture);
  const renamed = embed.path.slice(0, -name.length) + name;
  // A link that already leads to the right folder keeps its path as written.
  const reaches = targetsOf({ path: renamed, syntax: embed.syntax }, note).includes(spec.picture);
  const keep = reaches && !restyle && embed.target.text.endsWith(basename(embed.path));
  const setsMore = spec.altIsSet || spec.title !== undefined || spec.size !== undefined;
  if (keep && renamed === embed.path && !setsMore) return [];

  const parts = writeParts(spec, embed.syntax, note);
  // Alt text that equals the old caption came from the fence, not from a person.
  const wasCaption = spec.title !== undefined && embed.title.text === ` "${embed.alt.text}"`;

  const changes: [Excerpt, string | false][] = [
    [embed.alt, (spec.altIsSet || wasCaption) && parts.alt],
    [embed.size, spec.size !== undefined && takesSize(embed.syntax, note) && parts.size],
    [embed.target, keep ? embed.target.text.slice(0, -name.length) + name : parts.target],
    [embed.title, spec.title !== undefined && parts.title],
  ];
  return changes.flatMap(([span, next]) =>
    next === false || next === span.text ? [] : [{ ...span, text: next }],
  );
}

export function takesSize(syntax: Syntax, { settings }: Note): boolean {
  return syntax === "wiki" || settings.vault !== undefined;
}

function writeParts(
  { picture, alt, title, size }: EmbedSpec,
  syntax: Syntax,
  note: Note,
): Record<"alt" | "size" | "target" | "title", string> {
  const path = linkPath(picture, syntax, note);
  const sized = size && takesSize(syntax, note) ? `|${size}` : "";
  if (syntax === "wiki") {
    // We can write only ASCII into a note in a code page, and wikilinks have no escapes.
    const fits = (text: string): boolean => note.encoding !== "legacy" || isAscii(text);
    const alias = escapeAlias(alt);
    const target = fits(path) ? path : basename(path);
    return { alt: alias && fits(alias) ? `|${alias}` : "", size: sized, target, title: "" };
  }
  return {
    alt: escapeText(note.settings.vault ? notASize(alt) : alt, note.encoding === "legacy"),
    size: sized,
    target: encodePath(path, note.encoding === "legacy"),
    title: title ? ` "${escapeText(title, note.encoding === "legacy")}"` : "",
  };
}

function writeEmbed(spec: EmbedSpec, note: Note): string {
  const syntax = note.settings.links;
  const { alt, size, target, title } = writeParts(spec, syntax, note);
  return syntax === "wiki" ? `![[${target}${alt}${size}]]` : `![${alt}${size}](${target}${title})`;
}

export function insertEmbed(text: string, fence: Fence, embed: string): Edit {
  const { anchor, prefix, tight, gap } = fence;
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

/** Returns the edit that removes a fence's embed, and the lines that were added with it. */
export function removalEdit({ anchor, embed, removableTo }: Fence, text: string): Edit[] {
  if (!embed) return [];
  if (removableTo !== undefined) return [{ start: anchor, end: removableTo, text: "" }];
  // A person wrote the rest of the paragraph, so it stays and moves up to where the embed was.
  const gap = /^[ \t]*(?:(?:\r\n|\r|\n)[ \t>]*)?/.exec(text.slice(embed.end, embed.end + 1000));
  return [{ start: embed.start, end: embed.end + (gap?.[0].length ?? 0), text: "" }];
}
