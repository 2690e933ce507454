// Fences, embeds and links in Markdown. Importing `parseWithLinks` makes a bundle much larger.

export {
  findFenceNodes,
  findOwnEmbed,
  headingRole,
  type FenceNode,
  type BlockRole,
} from "./embed/fences.ts";
export { escapeText, type EmbedSpec } from "./embed/write.ts";
export { findLinks, parseWithLinks, type Link } from "./note/links.ts";
export { commentsIn, proseOf } from "./note/prose.ts";
export { destinationPosition, frontMatterEnd, spanOf } from "./note/tree.ts";
export { isWithin } from "./text/edit.ts";
export { languageOf } from "./diagram/info.ts";
export { isDiagramLanguage } from "./diagram/read.ts";
export { altTextOf, endsLine, type Embed } from "./embed/read.ts";
export { insertEmbed } from "./embed/splice.ts";
export { isOurAlt } from "./pair/embed-spec.ts";
export { findEmbeds } from "./pair/embeds.ts";
