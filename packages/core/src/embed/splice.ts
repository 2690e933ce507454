// The edits that add, update or remove an embed. Every other byte of the note stays.

import type { Note } from "../note/note.ts";
import { insertion, type Edit } from "../text/edit.ts";
import { isBlank, lineEnd, lineEndAt, lineEndBefore, lineStart } from "../text/lines.ts";
import { basename } from "../text/path.ts";
import type { Fence } from "./fences.ts";
import { altTextOf, targetsOf, type Embed, type Excerpt } from "./read.ts";
import { saysAlt, saysTitle, takesSize, writeEmbed, writeParts, type EmbedSpec } from "./write.ts";

/**
 * Returns the edits that add or update a fence's embed, or none if the embed is already right. With
 * `restyle`, an embed in the other syntax is rewritten in the syntax that the settings name.
 */
export function embedEdits(
  text: string,
  fence: Fence,
  spec: EmbedSpec,
  note: Note,
  { restyle, inPlace }: { restyle: boolean; inPlace: boolean },
): Edit[] {
  const { embed } = fence;
  if (!embed) return [insertEmbed(text, fence, writeEmbed(spec, note))];
  const hasText = embed.syntax === "markdown" || embed.syntax === "wiki";

  // Only a plain embed can change its syntax: a wikilink cannot stand inside a link.
  if (restyle && hasText && embed.syntax !== note.settings.links && !embed.link) {
    const kept = {
      alt: spec.replacesAlt ? spec.alt : altTextOf(embed),
      size: spec.size ?? embed.size.text.slice(1),
    };
    return [{ start: embed.start, end: embed.end, text: writeEmbed({ ...spec, ...kept }, note) }];
  }

  const name = basename(spec.picture);
  const rename = (path: string): string => path.slice(0, -name.length) + name;
  // A site may find the file by rules of its own, so the path in its markup is not ours to judge.
  const isNameOnly = embed.syntax === "other" || (inPlace && embed.standing === "markup");
  // A link that already leads to the right folder keeps its path as written.
  const reaches = targetsOf({ ...embed, path: rename(embed.path) }, note).includes(spec.picture);
  const keepsPath =
    reaches &&
    !restyle &&
    embed.standing !== "markup" &&
    embed.target.text.endsWith(basename(embed.path));
  const parts = writeParts(spec, embed.syntax, note);
  const target = isNameOnly || keepsPath ? rename(embed.target.text) : parts.target;

  const changes: [Excerpt, string][] = [[embed.target, target]];
  for (const other of [embed.link?.target ?? [], embed.otherNames].flat())
    changes.push([other, other.text === embed.target.text ? target : rename(other.text)]);
  if (hasText && !isNameOnly) {
    const { replacesAlt, alt, size, title } = spec;
    if (replacesAlt && !saysAlt(embed, alt)) changes.push([embed.alt, parts.alt]);
    if (size !== undefined && takesSize(embed.syntax, note)) changes.push([embed.size, parts.size]);
    if (title !== undefined && !saysTitle(embed, title)) changes.push([embed.title, parts.title]);
  }
  return changes.flatMap(([{ start, end, text: old }, text]) =>
    text === old ? [] : { start, end, text },
  );
}

export function insertEmbed(text: string, fence: Fence, embed: string): Edit {
  const { anchor, prefix, tight, gap } = fence;
  const eol = lineEndAt(text, anchor) || lineEndBefore(text, lineStart(text, anchor));
  const lines = [tight ? [] : prefix.trimEnd(), prefix + embed, gap ?? []].flat();
  return insertion(anchor, eol + lines.join(eol));
}

/** Returns the edit that removes a fence's embed, and the lines that were added with it. */
export function removalEdit(fence: Fence, embed: Embed, text: string): Edit {
  const { anchor, moved, removableTo } = fence;
  if (moved) return movedRemoval(embed, text);
  if (removableTo !== undefined) return { start: anchor, end: removableTo, text: "" };
  // A person wrote the rest of the paragraph, so it stays and moves up to where the embed was.
  const gap = /^[ \t]*(?:(?:\r\n|\r|\n)[ \t>]*)?/.exec(text.slice(embed.end, embed.end + 1000));
  return { start: embed.start, end: embed.end + (gap?.[0].length ?? 0), text: "" };
}

function movedRemoval(embed: Embed, text: string): Edit {
  // A link to somewhere else is the person's own, so it stays, with the alt text to click on.
  if (embed.link && !embed.link.target) return { ...embed, text: embed.alt.text };
  const { start, end } = embed.link ?? embed;
  const [first, last] = [lineStart(text, start), lineEnd(text, end)];
  if (!isBlank(text.slice(first, start) + text.slice(end, last))) return { start, end, text: "" };

  const next = last + lineEndAt(text, last).length;
  const above = lineStart(text, first - lineEndBefore(text, first).length);
  const isParagraph =
    first > 0 &&
    isBlank(text.slice(above, first)) &&
    isBlank(text.slice(next, lineEnd(text, next)));
  return { start: isParagraph ? above : first, end: next, text: "" };
}
