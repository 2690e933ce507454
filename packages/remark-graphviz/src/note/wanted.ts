import type { FenceOptions } from "../options/options.ts";
import type { Destination, Outcome } from "../pair.ts";
import { naturalSize } from "../picture/size.ts";
import { basename } from "../text/path.ts";
import type { Fence } from "./fence.ts";
import { takesSize, type EmbedSpec } from "./splice.ts";
import { targetsOf } from "./target.ts";

/** What a fence's embed should say. Nothing, if the fence has no picture. */
export async function wantedEmbed(
  text: string,
  fence: Fence,
  outcome: Outcome,
  note: Destination,
): Promise<EmbedSpec | undefined> {
  const { picture, alt, options } = outcome;
  if (picture === undefined) return undefined;
  const syntax = note.restyle ? note.settings.links : (fence.embed?.syntax ?? note.settings.links);
  const size = takesSize(syntax, note)
    ? await sizeFor(text, fence, { ...outcome, picture }, note)
    : undefined;
  return { picture, alt, altIsSet: options.alt !== undefined, title: options.caption, size };
}

/** Obsidian's sizes are whole pixels. */
function pixels(length: FenceOptions["width"]): number | undefined {
  return length && /^[\d.]+(?:px)?$/.test(length) ? Math.round(parseFloat(length)) : undefined;
}

async function sizeFor(
  text: string,
  { embed }: Fence,
  { picture, bytes, options }: Outcome & { picture: string },
  note: Destination,
): Promise<string | undefined> {
  const sizeOf = async (path: string): Promise<ReturnType<typeof naturalSize>> => {
    const stored =
      (path === picture ? bytes : undefined) ??
      (await note.store.read(path).catch(() => undefined));
    return stored && naturalSize(stored);
  };
  const [width, height] = [pixels(options.width), pixels(options.height)];
  if (width) return height ? `${width}x${height}` : String(width);
  if (height) {
    const natural = await sizeOf(picture);
    return natural && `${Math.round((height * natural.width) / natural.height)}x${height}`;
  }

  // A dense PNG would show at twice its size. The width that we gave one is ours to change.
  if (embed && !note.restyle) {
    if (basename(embed.path) === basename(picture)) return undefined;
    const old = embed.path.endsWith(".png")
      ? await Promise.all(targetsOf(embed, note).map(sizeOf))
      : [];
    const given = old.find(Boolean)?.width;
    if (text.slice(embed.size.start, embed.size.end) !== (given ? `|${given}` : ""))
      return undefined;
  } else if (embed && embed.size.end > embed.size.start) return undefined;
  return picture.endsWith(".png") ? String((await sizeOf(picture))?.width ?? "") : "";
}
