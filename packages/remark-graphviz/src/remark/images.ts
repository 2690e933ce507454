import { ensurePictures, type FenceResult, type Picture } from "@dotpair/core";
import { findFenceNodes, oneLine } from "@dotpair/core/markdown";
import { cssLength } from "@dotpair/core/text";
import type { Image, Root } from "mdast";
import { embedNodes, replaceEmbed } from "../page/embed.ts";
import type { Page } from "../page/page.ts";
import type { PagePlan, Replacements } from "../page/plan.ts";

/** Draws a tree's fences, and plans an ordinary image after each one. */
export async function planImages(
  tree: Root,
  text: string,
  { note, ports }: Page,
  urlOf: (picture: Picture) => string,
): Promise<PagePlan> {
  const results = await ensurePictures(findFenceNodes(tree, text, note), text, note, ports);
  const replacements: Replacements = new Map();
  for (const result of results) {
    if (!result.picture) continue;
    const { paired, anchor } = result.fence;
    const nodes = paired && embedNodes(paired, note.settings.vault !== undefined);
    const image = updatedImage(nodes?.image, urlOf(result.picture), result);
    if (nodes) replaceEmbed(nodes, [image], replacements);
    else replacements.set(anchor, [anchor, { type: "paragraph", children: [image] }]);
  }
  return { replacements, results, problems: results.flatMap(({ problems }) => problems) };
}

/** Keeps the author's edits to the old image, except for the values that the fence sets. */
function updatedImage(old: Image | undefined, url: string, result: FenceResult): Image {
  const { alt, caption, width, height } = result.options;
  const image: Image = { type: "image", alt: null, title: null, ...old, url };
  const wasCaption = caption !== undefined && image.alt === image.title;
  if (alt !== undefined || wasCaption || image.alt === null) image.alt = oneLine(result.alt);
  if (caption !== undefined) image.title = oneLine(caption);
  if (width ?? height) {
    const style = Object.entries({ width, height })
      .flatMap(([name, size]) => (size ? `${name}:${cssLength(size)}` : []))
      .join(";");
    const data = (image.data ??= {}) as { hProperties?: object };
    data.hProperties = { ...data.hProperties, style };
  }
  return image;
}
