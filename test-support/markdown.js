import frontmatter from "remark-frontmatter";
import gfm from "remark-gfm";
import parse from "remark-parse";
import { unified } from "unified";

const EMBED_URL = /^[^:]*dot-[0-9a-f]{16}\.svg$/;

/**
 * A note as a viewer parses it, without positions, and with our embeds counted and taken out.
 * `loose` leaves out whether lists are tight, for the cases where Markdown cannot keep that.
 */
export function treeOf(text, { plugins = [], loose = false } = {}) {
  const processor = unified().use(parse).use(gfm).use(plugins);
  if (/^---\r?\n[^]*?\n---(\r?\n|$)/.test(text)) processor.use(frontmatter);
  let embeds = 0;
  const isEmbed = (node, before) =>
    node.type === "paragraph" &&
    node.children.length === 1 &&
    EMBED_URL.test(node.children[0].url ?? "") &&
    /^(code|heading)$/.test(before?.type);
  const strip = (node) => {
    delete node.position;
    delete node.data;
    if (loose) delete node.spread;
    node.children &&= node.children
      .filter((child, i, all) => !(isEmbed(child, all[i - 1]) && ++embeds))
      .map(strip);
    return node;
  };
  const tree = strip(processor.parse(text));
  return { tree, embeds };
}
