import type { Store } from "../model/ports.ts";
import type { Embed } from "../note/embed.ts";
import type { Fence } from "../note/fence.ts";
import { targetsOf } from "../note/paths.ts";
import { takesSize, type EmbedSpec } from "../note/splice.ts";
import type { Note } from "../options/note.ts";
import type { FenceOptions } from "../options/options.ts";
import { naturalSize } from "../picture/size.ts";
import { basename } from "../text/path.ts";
import type { FenceResult, Picture } from "./pictures.ts";

/** What a fence's embed should say. Gives nothing if the fence has no picture. */
export async function embedSpecOf(
  { fence: { embed }, picture, alt, options }: FenceResult<Fence>,
  note: Note,
  store: Store,
  restyle: boolean,
): Promise<EmbedSpec | undefined> {
  if (!picture) return undefined;
  const spec = {
    picture: picture.path,
    alt,
    altIsSet: options.alt !== undefined,
    title: options.caption,
  };
  const syntax = embed && !restyle ? embed.syntax : note.settings.links;
  if (!takesSize(syntax, note)) return spec;

  const asked = askedSize(options, picture);
  if (asked) return { ...spec, size: asked };
  const keepsSize = restyle
    ? Boolean(embed?.size.text)
    : embed &&
      (basename(embed.path) === picture.diagram.name || !(await hasOurSize(embed, note, store)));
  return keepsSize ? spec : { ...spec, size: defaultSize(picture.path, picture.bytes) };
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

/** Whether an embed still has the size that we gave it. A size that a person chose must stay. */
async function hasOurSize(embed: Embed, note: Note, store: Store): Promise<boolean> {
  const paths = embed.path.endsWith(".png") ? targetsOf(embed, note) : [];
  const files = await Promise.all(paths.map((path) => store.get(path).catch(() => undefined)));
  return embed.size.text.slice(1) === defaultSize(embed.path, files.find(Boolean));
}
