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
        wasCaption || says(former?.alt, altTextOf(embed)) || (isReplaced && hasOurAlt(embed, old));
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
  return specs;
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
