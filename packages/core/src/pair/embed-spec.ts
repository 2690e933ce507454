import { GENERIC_ALT } from "../diagram/describe.ts";
import type { FenceText } from "../diagram/read.ts";
import type { Store } from "../model/ports.ts";
import { altTextOf, titleTextOf } from "../note/embed.ts";
import type { EmbedPlaces } from "../note/fence.ts";
import { takesSize, type EmbedSpec } from "../note/splice.ts";
import type { Note } from "../options/note.ts";
import type { FenceOptions } from "../options/options.ts";
import { naturalSize } from "../picture/size.ts";
import { comparable } from "../text/format.ts";
import { basename } from "../text/path.ts";
import { hasOurAlt, readOldPicture } from "./old-picture.ts";
import type { FenceResult, Picture } from "./pictures.ts";

/** What each fence's embed should say. A fence without a picture gets nothing. */
export async function embedSpecsOf(
  results: FenceResult<FenceText & EmbedPlaces>[],
  note: Note,
  store: Store,
  restyle: boolean,
): Promise<(EmbedSpec | undefined)[]> {
  const byName = new Map(results.map((result) => [result.picture?.diagram.name, result]));
  const specs: (EmbedSpec | undefined)[] = [];
  for (const {
    fence: { embed },
    picture,
    alt,
    options,
  } of results) {
    if (!picture) {
      specs.push(undefined);
      continue;
    }
    const spec: EmbedSpec = {
      picture: picture.path,
      alt,
      replacesAlt: options.alt !== undefined,
      title: options.caption,
    };
    const isReplaced = embed !== undefined && basename(embed.path) !== picture.diagram.name;
    const old = isReplaced ? await readOldPicture(embed, note, store) : undefined;
    if (embed) {
      const says = (text: string | undefined, written: string): boolean =>
        text !== undefined && comparable(text) === comparable(written);
      // After two fences are swapped, an embed holds what the other fence gave it.
      const former = isReplaced ? byName.get(basename(embed.path)) : undefined;
      const wasCaption = spec.title !== undefined && says(titleTextOf(embed), altTextOf(embed));
      spec.replacesAlt ||=
        wasCaption ||
        says(former?.alt, altTextOf(embed)) ||
        (isReplaced && (hasOurAlt(embed, old) ?? saysNoMoreThan(altTextOf(embed), alt)));
      if (says(former?.options.caption, titleTextOf(embed))) spec.title ??= "";
    }
    if (takesSize(embed && !restyle ? embed.syntax : note.settings.links, note)) {
      // A size that a person chose must stay. One that we gave follows the picture.
      const ourSize = restyle || !embed ? "" : isReplaced && defaultSize(embed.path, old);
      const mayChange = (embed?.size.text.slice(1) ?? "") === ourSize;
      spec.size =
        askedSize(options, picture) ??
        (mayChange ? defaultSize(picture.path, picture.bytes) : undefined);
    }
    specs.push(spec);
  }
  return handBackAlts(results, specs);
}

/** A new fence may come between a fence and its embed. A person's alt text stays with its diagram. */
function handBackAlts(
  results: FenceResult<FenceText & EmbedPlaces>[],
  specs: (EmbedSpec | undefined)[],
): (EmbedSpec | undefined)[] {
  for (const [index, { fence, picture, options }] of results.entries()) {
    const [own, other, embed] = [specs[index], specs[index + 1], results[index + 1]?.fence.embed];
    if (
      fence.embed ||
      !own ||
      !other ||
      !embed ||
      other.replacesAlt ||
      own.picture === other.picture
    )
      continue;
    if (basename(embed.path) !== picture?.diagram.name || options.alt !== undefined) continue;
    own.alt = altTextOf(embed);
    other.replacesAlt = true;
  }
  return specs;
}

/** Whether a text looks like one of ours, and has no word that the new one lacks. */
function saysNoMoreThan(written: string, alt: string): boolean {
  const words = new Set(alt.split(/[\s,]+/));
  const isKept = (word: string): boolean => words.has(word) || /^(?:and|more|\d+)$/.test(word);
  return written.startsWith(GENERIC_ALT) && written.split(/[\s,]+/).every(isKept);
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
