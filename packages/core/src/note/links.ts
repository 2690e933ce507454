import type { Root } from "mdast";
import { visitParents } from "unist-util-visit-parents";
import type { Note } from "../options/note.ts";
import type { Span } from "../text/edit.ts";
import { decodeEntities } from "../text/entities.ts";
import { decodePath, isRemote } from "../text/url.ts";
import { wikilinksIn } from "../text/wikilink.ts";
import { commentsIn, isWithin } from "./comments.ts";
import { destinationPosition, spanOf } from "./positions.ts";
import { proseOf } from "./prose.ts";

/** A link from a note to a local file. Its span is the whole link, definition or tag. */
export interface Link extends Span {
  syntax: "markdown" | "definition" | "wiki" | "html";
  /** True if the link shows the file in the note, rather than leading to it. */
  embed: boolean;
  /** The decoded path, without `#fragment` or `?query`. */
  path: string;
  /** Where the path is written, not including brackets. */
  target: Span;
}

const TAG =
  /<(img|a|video|audio|source|embed)\s(?:[^<>]*?\s)?(?:src|href)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'<>{]+))[^<>]*>/dgi;

/** Lists the links to local files outside code and comments. `tree` is from `parseWithLinks`. */
export function findLinks(tree: Root, text: string, note: Note): Link[] {
  const prose = proseOf(tree, text);
  const links: Link[] = [];
  const add = (link: Omit<Link, "path">, url: string): void => {
    const path = decodePath(url.replace(/[#?].*/s, ""));
    if (path === "" || isRemote(url)) return;
    const written = text
      .slice(link.target.start, link.target.end)
      .replace(/(?:\?|(^|[^&])#).*/s, "$1");
    const target = { ...link.target, end: link.target.start + written.length };
    links.push({ ...link, path, target });
  };
  const addTags = (html: string, offset: number): void => {
    const uncommented = html.replace(/<!--[^]*?(?:-->|$)/g, (found) => " ".repeat(found.length));
    for (const tag of uncommented.matchAll(TAG)) {
      const [start = 0, end = 0] = tag.indices?.[2] ?? tag.indices?.[3] ?? tag.indices?.[4] ?? [];
      const whole = { start: offset + tag.index, end: offset + tag.index + tag[0].length };
      const target = { start: offset + start, end: offset + end };
      const embed = tag[1]?.toLowerCase() !== "a";
      add({ ...whole, syntax: "html", embed, target }, decodeEntities(html.slice(start, end)));
    }
  };

  const destinations = new Map<number, string>();
  const misread = new Set<number>();
  visitParents(tree, (node) => {
    const { start, end } = spanOf(node);
    if ("url" in node) destinations.set(start, node.url);
    if (node.type === "html") addTags(text.slice(start, end), start);
    const position = destinationPosition(node);
    if (!position || !("url" in node)) return;
    const target = spanOf({ position });
    if (text[target.start] === "<")
      Object.assign(target, { start: target.start + 1, end: target.end - 1 });
    const syntax = node.type === "definition" ? "definition" : "markdown";
    add({ start, end, syntax, embed: node.type === "image", target }, node.url);
  });
  for (const { start, end, isEmbed, target, part, alias } of wikilinksIn(prose)) {
    // `[[1]](https://…)` is a Markdown link, but in a vault `[[note]](s)` is a wikilink and an "s".
    const destination = destinations.get(start);
    if (destination !== undefined) {
      if (!note.settings.vault || /[.:/#]/.test(destination)) continue;
      misread.add(start);
    }
    // In a table the "|" is written "\|". `proseOf` blanked both, so the match runs past the path.
    const written = text.slice(start + (isEmbed ? 3 : 2), end - 2 - part.length - alias.length);
    const path = written.replace(/\\\|.*/, "").trim();
    target.start = text.indexOf(path, start + (isEmbed ? 3 : 2));
    target.end = target.start + path.length;
    if (path !== "") links.push({ start, end, syntax: "wiki", embed: isEmbed, path, target });
  }
  const comments = commentsIn(tree, text, note);
  return links
    .filter(
      ({ start, syntax }) =>
        !isWithin(comments, start) && (syntax === "wiki" || !misread.has(start)),
    )
    .sort((a, b) => a.start - b.start);
}
