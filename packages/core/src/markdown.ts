// Markdown trees and links. Importing `parseWithLinks` from here makes a bundle much larger.

export { findFenceNodes, type FenceNode } from "./embed/fences.ts";
export { escapeText } from "./embed/write.ts";
export { findLinks, parseWithLinks, type Link } from "./note/links.ts";
export { commentsIn, proseOf } from "./note/prose.ts";
export { destinationPosition, frontMatterEnd, spanOf } from "./note/tree.ts";
export { isWithin } from "./text/edit.ts";
