import type { FenceNode } from "@dotpair/core/markdown";
import type { Image, PhrasingContent, RootContent } from "mdast";
import type { Replacements } from "./plan.ts";

interface EmbedNodes {
  /** The embed as an image. To remark a wikilink is only text, so this may be a new node. */
  image: Image;
  /** The nodes at the start of the paragraph that make up the embed. */
  written: PhrasingContent[];
  /** The text that follows a wikilink inside the last of those nodes. */
  rest: PhrasingContent[];
}

export function embedNodes(
  { embed, paragraph: { children } }: NonNullable<FenceNode["paired"]>,
  withSize: boolean,
): EmbedNodes {
  const [first] = children;
  if (first?.type === "image") return { image: first, written: [first], rest: [] };

  const alt = embed.alt.text.slice(1) + (withSize ? embed.size.text : "");
  const image: Image = { type: "image", url: embed.path, alt: alt === "" ? null : alt };
  // Emphasis in its alt text splits a wikilink into several nodes. A plugin may have made it one.
  const isClosing = (node: PhrasingContent): boolean =>
    node.type === "text" && node.value.includes("]]");
  const written = children.slice(0, first?.type === "text" ? children.findIndex(isClosing) + 1 : 1);
  const last = written.at(-1);
  const value = last?.type === "text" ? last.value.slice(last.value.indexOf("]]") + 2) : "";
  return { image, written, rest: value ? [{ type: "text", value }] : [] };
}

/** Plans to put other nodes in the place of an embed, and keeps the rest of its paragraph. */
export function replaceEmbed(
  { written, rest }: EmbedNodes,
  nodes: RootContent[],
  replacements: Replacements,
): void {
  for (const [index, node] of written.entries())
    replacements.set(node, index === 0 ? [...nodes, ...rest] : []);
}
