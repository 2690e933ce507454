import {
  pairFences,
  type EmbedResult,
  type Note,
  type EmbedOptions,
  type Problem,
} from "@dotpair/core";
import { findFenceNodes, spanOf, type FenceNode } from "@dotpair/core/markdown";
import type { Image, Link, Nodes, Paragraph, PhrasingContent, Root, RootContent } from "mdast";
import { SKIP } from "unist-util-visit";
import { visitParents } from "unist-util-visit-parents";
import type { Page } from "../page.ts";
import type { Replacements } from "./replacements.ts";

/** A fence's embed as nodes of a tree. */
export interface EmbedNodes {
  /** The embed as an image. To remark a wikilink is only text, so this may be a new node. */
  image: Image;
  /** The paragraph or the link that holds it. */
  parent: Paragraph | Link;
  /** The children of that parent that make up the embed. */
  written: PhrasingContent[];
  /** The text that a wikilink shares with the first and the last of those nodes. */
  before: PhrasingContent[];
  after: PhrasingContent[];
}

/** Finds a tree's fences and their embeds, and makes sure of their pictures. */
export async function pairTree(
  tree: Root,
  text: string,
  { note, ports }: Page,
  options?: EmbedOptions,
): Promise<{
  results: (EmbedResult<FenceNode> & { nodes: EmbedNodes | undefined })[];
  undrawn: Problem[];
}> {
  const found = findFenceNodes(tree, text, note);
  const results = await pairFences(found, text, note, ports, options);
  return {
    results: results.map((result) => ({ ...result, nodes: embedNodes(tree, result.fence, note) })),
    undrawn: found.undrawn,
  };
}

/** We cannot take an `<img>` tag or other markup apart, so it counts as no embed here. */
function embedNodes(
  tree: Root,
  { embed, moved, siblings }: FenceNode,
  note: Note,
): EmbedNodes | undefined {
  if (!embed || embed.syntax === "html" || embed.syntax === "other") return undefined;
  const parent = moved ? parentAt(tree, embed.start) : siblings[0];
  if (parent?.type !== "paragraph" && parent?.type !== "link") return undefined;
  const children = parent.children.filter((child) => !moved || spanOf(child).end > embed.start);
  const [first] = children;
  if (first?.type === "image")
    return { image: first, parent, written: [first], before: [], after: [] };

  const alt = embed.alt.text.slice(1) + (note.settings.vault ? embed.size.text : "");
  const image: Image = { type: "image", url: embed.path, alt: alt === "" ? null : alt };
  if (first?.type !== "text")
    return first && { image, parent, written: [first], before: [], after: [] };

  // Emphasis in its alt text splits a wikilink into several nodes.
  const opening = Math.max(0, first.value.lastIndexOf("![[", first.value.indexOf(embed.path)));
  const texts = children.map((node, index) =>
    node.type === "text" ? node.value.slice(index === 0 ? opening : 0) : "",
  );
  const last = texts.findIndex((text) => text.includes("]]"));
  const asNodes = (value = ""): PhrasingContent[] => (value ? [{ type: "text", value }] : []);
  return {
    image,
    parent,
    written: children.slice(0, last + 1),
    before: asNodes(first.value.slice(0, opening)),
    after: asNodes(texts[last]?.replace(/^.*?\]\]/s, "")),
  };
}

/** The innermost node with children that holds an offset. */
function parentAt(tree: Root, offset: number): Nodes {
  let parent: Nodes = tree;
  visitParents(tree, (node) => {
    const { start, end } = spanOf(node);
    if (node.position && (offset < start || offset >= end)) return SKIP;
    if ("children" in node && node.position) parent = node;
    return undefined;
  });
  return parent;
}

/** Plans to put other nodes in the place of an embed, and keeps the text around it. */
export function replaceEmbed(
  { written, before, after }: EmbedNodes,
  nodes: RootContent[],
  replacements: Replacements,
): void {
  for (const [index, node] of written.entries()) {
    replacements.set(node, index === 0 ? [...before, ...nodes, ...after] : []);
  }
}
