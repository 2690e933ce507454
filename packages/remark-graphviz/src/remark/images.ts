import type { Picture } from "@dotpair/core";
import type { EmbedSpec } from "@dotpair/core/markdown";
import type { FenceOptions } from "@dotpair/core/options";
import { cssLength, oneLine } from "@dotpair/core/text";
import type { Image, Root } from "mdast";
import { pairTree, replaceEmbed } from "../markdown-tree/embeds.ts";
import type { Page } from "../page.ts";
import type { PagePlan, Replacements } from "../markdown-tree/replacements.ts";

/** Draws a tree's fences, and plans an ordinary image after each one. */
export async function planImages(
  tree: Root,
  text: string,
  page: Page,
  urlOf: (picture: Picture) => string,
): Promise<PagePlan> {
  const { results, undrawn } = await pairTree(tree, text, page);
  const replacements: Replacements = new Map();
  for (const { picture, spec, nodes, options, fence } of results) {
    if (!picture || !spec) continue;
    const image = updatedImage(nodes?.image, urlOf(picture), spec, options);
    if (nodes) replaceEmbed(nodes, [image], replacements);
    else replacements.set(fence.anchor, [fence.anchor, { type: "paragraph", children: [image] }]);
    if (nodes?.parent.type === "link" && fence.embed?.link?.target) nodes.parent.url = image.url;
  }
  const problems = [...results.flatMap((result) => result.problems), ...undrawn];
  return { replacements, results, problems };
}

/** What a person edited in the old image stays, unless the fence sets it. */
function updatedImage(
  old: Image | undefined,
  url: string,
  spec: EmbedSpec,
  { width, height }: FenceOptions,
): Image {
  const image: Image = { type: "image", alt: null, title: null, ...old, url };
  if (spec.replacesAlt || image.alt === null) image.alt = oneLine(spec.alt);
  if (spec.title !== undefined) image.title = oneLine(spec.title) || null;
  if (width ?? height) {
    const style = Object.entries({ width, height })
      .flatMap(([name, size]) => (size ? `${name}:${cssLength(size)}` : []))
      .join(";");
    const data = (image.data ??= {}) as { hProperties?: object };
    data.hProperties = { ...data.hProperties, style };
  }
  return image;
}
