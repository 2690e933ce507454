// What an embed should say. Only this file decides whether we or a person wrote its alt text,
// title and size. Ours follow the diagram, and a person's stay.

import { GENERIC_ALT } from "../diagram/describe.ts";
import { formatOf } from "../diagram/name.ts";
import { altTextOf, titleTextOf, type Embed } from "../embed/read.ts";
import { saysAlt, saysTitle, takesSize, type EmbedSpec } from "../embed/write.ts";
import type { Note } from "../note/note.ts";
import type { FenceOptions } from "../options/schema.ts";
import { readSeal, titleDigest } from "../picture/seal.ts";
import { naturalSize } from "../picture/size.ts";
import { decodeEntities } from "../text/entities.ts";
import { comparable } from "../text/format.ts";
import type { FenceResult, Picture } from "./pictures.ts";

/** An embed whose picture is about to be replaced. */
interface Replaced {
  bytes: Uint8Array | undefined;
  /** The fence that draws the old picture, as after two fences were swapped. */
  former: FenceResult | undefined;
}

export function embedSpecOf(
  { alt, graphAlt, options }: FenceResult,
  picture: Picture,
  embed: Embed | undefined,
  replaced: Replaced | undefined,
  note: Note,
  { restyle, inPlace }: { restyle: boolean; inPlace: boolean },
): EmbedSpec {
  const syntax = embed && !restyle ? embed.syntax : note.settings.links;
  // A note gets only words that we can know again after the fence has changed. A caption proves
  // itself by standing in the title too, which a wikilink lacks. A `title` leaves no proof.
  const provable =
    options.alt ?? (syntax === "wiki" ? undefined : options.caption) ?? graphAlt.text;
  const spec: EmbedSpec = {
    picture: picture.path,
    alt: inPlace ? provable : alt,
    replacesAlt: options.alt !== undefined,
    title: options.caption,
  };
  if (embed) {
    const { former, bytes } = replaced ?? {};
    const title = titleTextOf(embed);
    spec.replacesAlt ||=
      (spec.title !== undefined && saysAlt(embed, title)) ||
      (former !== undefined && saysAlt(embed, former.alt)) ||
      (replaced !== undefined && isOurAlt(altTextOf(embed), embed.path, bytes, spec.alt));
    if (title !== "" && saysTitle(embed, former?.options.caption ?? "")) spec.title ??= "";
  }
  if (takesSize(syntax, note)) {
    const ourSize = restyle || !embed ? "" : replaced && defaultSize(embed.path, replaced.bytes);
    const isOurs = (embed?.size.text.slice(1) ?? "") === ourSize;
    spec.size =
      askedSize(options, picture) ??
      (isOurs ? defaultSize(picture.path, picture.bytes) : undefined);
  }
  return spec;
}

/**
 * Whether an alt text is the one that a picture's own graph gave it. The seal proves that. Without a
 * seal we go by the wording, and then the picture or the `next` alt text must have every word.
 */
export function isOurAlt(
  alt: string,
  path: string,
  picture: Uint8Array | undefined,
  next = alt,
): boolean {
  if (alt === GENERIC_ALT) return true;
  const seal = picture && readSeal(picture, formatOf(path));
  if (seal) return seal.title === titleDigest(alt);

  const svg = formatOf(path) === "svg" ? new TextDecoder().decode(picture) : "";
  const head = svg.slice(0, svg.search(/<g[\s>]|$/));
  const texts = Array.from(head.matchAll(/<(?:title|desc)>([^<]*)/g), ([, text = ""]) =>
    decodeEntities(text),
  );
  if (texts.some((text) => comparable(text) === comparable(alt))) return true;
  const wordsOf = (text: string): string[] => text.match(/[^\s,;.\d]+/g) ?? [];
  const known = new Set([`${GENERIC_ALT} of and more`, next, ...texts].flatMap(wordsOf));
  return alt.startsWith(GENERIC_ALT) && wordsOf(alt).every((word) => known.has(word));
}

/** The size that the fence's options ask for. Obsidian takes only whole pixels. */
function askedSize(options: FenceOptions, { bytes }: Picture): string | undefined {
  const [width, height] = [options.width, options.height].map((length) =>
    length && /^[\d.]+(?:px)?$/.test(length) ? Math.round(parseFloat(length)) : undefined,
  );
  if (width) return height ? `${width}x${height}` : String(width);
  if (!height) return undefined;
  const natural = naturalSize(bytes);
  return natural && `${Math.round((height * natural.width) / natural.height)}x${height}`;
}

/** A dense PNG would show at twice its size, so its embed gets a width. */
function defaultSize(path: string, bytes: Uint8Array | undefined): string {
  return path.endsWith(".png") ? String((bytes && naturalSize(bytes))?.width ?? "") : "";
}
