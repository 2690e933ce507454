// Markdown trees and links. Importing `parseWithLinks` from here makes a bundle much larger.

export { commentsIn, isWithin } from "./note/comments.ts";
export { escapeText } from "./note/escape.ts";
export { frontMatterEnd } from "./note/front-matter.ts";
export { parseWithLinks } from "./note/inline.ts";
export { findLinks, type Link } from "./note/links.ts";
export { findFenceNodes, type FenceNode } from "./note/locate.ts";
export { destinationPosition, spanOf } from "./note/positions.ts";
export { proseOf } from "./note/prose.ts";
