// Every place outside code and comments where a note names one of our pictures, and how it stands there.

import type { Nodes, Root } from "mdast";
import { PICTURE_NAME } from "../diagram/name.ts";
import { cached, countWhile } from "../model/collections.ts";
import type { Note } from "../note/note.ts";
import { blankLiterals, commentsIn, VERBATIM_HTML } from "../note/prose.ts";
import { frontMatterEnd, leavesIn, spanOf } from "../note/tree.ts";
import { blanked, isWithin, spanAt, type Span } from "../text/edit.ts";
import { isBlank, lineEnd, lineStart } from "../text/lines.ts";
import { bareName, linkAround, readImage, type Embed } from "./read.ts";

export interface NoteImages {
  /** Every place where the note names one of our pictures, in order. */
  images: Embed[];
  /** The offsets at which headings end. Each starts a section. */
  headings: number[];
}

type Block = Span & Pick<Nodes, "type">;

/** How far before a picture's name its image may start. */
const LOOK_BACK = 2000;
const IN_WEB_ADDRESS = /\/\/[^\s"'()<>]*$/;
const MYST_FIGURE = /^\{(?:figure|image)\}$/;

/** What may surround a picture without making a sentence of it. They are blanked in this order. */
const MARKUP = [
  /^[ \t>]*:{3,}(?:\{(?:figure|image)\}.*|[ \w]*)/gm,
  /\{[^{}]*\}/g,
  /\{[^{}]*\}/g,
  /<(figcaption|summary)\b[^]*?(?:<\/\1>|$)/gi,
  /<\/?[a-z][^<>]*>/gi,
  /\[?!\[[^[\]]*\]\([^()]*\)(?:\]\([^()]*\))?/g,
  /\^[\w-]+$|\\/gm,
];

/**
 * `plain` are the embeds right after fences, which have been read already. `leading` has the image
 * of each block that starts with one and names no other picture, by the start of that block.
 */
export function findImages(
  tree: Root,
  text: string,
  note: Note,
  plain: Embed[],
): NoteImages & { leading: Map<number, Embed> } {
  const { shown, blocks } = shownText(tree, text, note);
  const spansOf = (pattern: RegExp): Span[] =>
    Array.from(shown.matchAll(pattern), ({ 0: found, index: start }) => ({
      start,
      end: start + found.length,
    }));
  const tables = spansOf(/<table\b[^]*?(?:<\/table>|$)/gi);
  const figures = spansOf(/<(figure|picture)\b[^]*?(?:<\/\1>|$)/gi);
  const headings = [...blocks.filter(({ type }) => type === "heading"), ...spansOf(/<h[1-6]\b/gi)];

  const namesByBlock = new Map<Block, Span[]>();
  for (const name of spansOf(PICTURE_NAME)) {
    const before = text.slice(Math.max(0, name.start - 300), name.start);
    if (isWithin(plain, name.start) || IN_WEB_ADDRESS.test(before)) continue;
    // A host's tree has no block for the attributes of a JSX element.
    const block = spanAt(blocks, name.start) ?? {
      type: "paragraph",
      start: lineStart(text, name.start),
      end: lineEnd(text, name.end),
    };
    cached(namesByBlock, block, () => []).push(name);
  }

  const images = [...plain];
  const leading = new Map<number, Embed>();
  const inMarkup = new Map<string, Embed>();
  for (const [block, names] of namesByBlock) {
    const found = imagesIn(block, names, shown, text);
    const words = wordsIn(block, found, shown);
    for (const image of found) {
      const name = image.path.slice(-"dot-0123456789abcdef.svg".length);
      const figure = spanAt(figures, image.start);
      if (isWithin(tables, image.start) || isInText(image, block, words)) {
        images.push({ ...image, standing: "text" });
        continue;
      }
      // A figure may name its picture several times, as `<picture>` does. It is still one embed.
      const key = `${(figure ?? block).start} ${name}`;
      const twin = inMarkup.get(key);
      if (twin) {
        twin.otherNames.push(image.target, ...image.otherNames);
        if (image.link?.target) twin.otherNames.push(image.link.target);
        continue;
      }
      if (figure ?? (image.syntax === "other" || image.otherNames.length > 0)) {
        image.standing = "markup";
        inMarkup.set(key, image);
      }
      images.push(image);
      const isFirst = image === found[0] && isBlank(words.slice(0, image.start - block.start));
      if (isFirst && found.every(({ path }) => path.endsWith(name)))
        leading.set(block.start, image);
    }
  }
  return {
    images: images.sort((a, b) => a.start - b.start),
    headings: headings.map(({ end }) => end).sort((a, b) => a - b),
    leading,
  };
}

/** The note with its code, comments and front matter blanked out, and the blocks that are left. */
function shownText(tree: Root, text: string, note: Note): { shown: string; blocks: Block[] } {
  const hidden: (Span | Block)[] = [{ start: 0, end: frontMatterEnd(text) }];
  const blocks: Block[] = [];
  for (const { node } of leavesIn(tree)) {
    const isHidden =
      node.type === "code"
        ? !MYST_FIGURE.test(node.lang ?? "")
        : node.type === "html" &&
          VERBATIM_HTML.test(text.slice(spanOf(node).start, spanOf(node).end));
    if (node.position) (isHidden ? hidden : blocks).push({ ...spanOf(node), type: node.type });
  }
  const prose = blanked(blankLiterals(blanked(text, hidden)), commentsIn(tree, text, note));
  const shown = prose.replace(/<!--[^]*?(-->|$)/g, (all, closed) => (closed ? spaces(all) : all));
  return { shown, blocks };
}

/** The image that holds each name, or just the name where we cannot read the markup. */
function imagesIn(block: Block, names: Span[], shown: string, text: string): Embed[] {
  const known: Embed[] = [];
  for (const name of names) {
    const from = Math.max(known.at(-1)?.end ?? block.start, name.start - LOOK_BACK);
    const before = shown.slice(from, name.start);
    // Inside HTML or a directive, Markdown is read only by some sites.
    const markdown = block.type === "html" || block.type === "code" ? -1 : before.lastIndexOf("![");
    const at = Math.max(markdown, before.lastIndexOf("<img"));
    const image = at < 0 ? undefined : readImage(text, { start: from + at, end: block.end });
    if (image && name.start < image.end) known.push({ ...image, link: linkAround(image, text) });
  }
  const others = names.flatMap((name) => {
    const index = countWhile(known, (image) => (image.link ?? image).start <= name.start) - 1;
    const image = known[index];
    const other = bareName(text, name);
    if (!image || name.start >= (image.link ?? image).end) return other;
    const targets = [image.target, image.link?.target ?? []].flat();
    const isRepeated = image.syntax === "html" && image.path.endsWith(other.path);
    if (isRepeated && !targets.some(({ end }) => end === name.end)) image.otherNames.push(other);
    return [];
  });
  return [...known, ...others].sort((a, b) => a.start - b.start);
}

/** A block's text with its images and markup blanked out. */
function wordsIn({ start, end, type }: Block, images: Embed[], shown: string): string {
  if (type === "code") return spaces(shown.slice(start, end));
  const known = images
    .filter(({ syntax }) => syntax !== "other")
    .map((image) => image.link ?? image)
    .map((span) => ({ start: Math.max(0, span.start - start), end: span.end - start }));
  const source = blanked(shown.slice(start, end), known);
  return MARKUP.reduce((rest, markup) => rest.replace(markup, spaces), source);
}

/** Whether words share the image's line, or stand on both sides of it, as in a wrapped sentence. */
function isInText(image: Embed, block: Block, words: string): boolean {
  if (block.type === "heading" || block.type === "table") return true;
  const [start, end] = [image.start - block.start, image.end - block.start];
  const before = words.slice(Math.max(0, start - LOOK_BACK), start);
  const after = words.slice(end, end + LOOK_BACK);
  const line = words.slice(
    start - before.length + lineStart(before, before.length),
    end + lineEnd(after, 0),
  );
  return !isBlank(line) || (!isBlank(before) && !isBlank(after));
}

function spaces(text: string): string {
  return text.replace(/[^\r\n]/g, " ");
}
