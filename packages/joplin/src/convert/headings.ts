// Joplin makes a heading's id from its words alone, without formulas, images and tags. So a link to
// a heading gets its anchor from that heading, and not from the way in which the link names it.

import { isWithin, spanOf } from "@dotpair/core/markdown";
import {
  applyEdits,
  blanked,
  decodeEntities,
  unescapeText,
  wikilinksIn,
  type Span,
} from "@dotpair/core/text";
import slug from "@joplin/fork-uslug";
import type { Nodes } from "mdast";
import { nodesOf, type ParsedNote, type Rewrite } from "./parsed.ts";

export interface Heading {
  /** Its text as it is written, and as a reader sees it. */
  names: [written: string, shown: string];
  /** The id that `{#id}` gives it on a site. */
  customId: string | undefined;
  /** Its id in Joplin. */
  id: string;
}

const CUSTOM_ID = /[ \t]+\\?\{#([^\s{}]+)\}$/;
const BLOCK_ID = /[ \t]+\^[\w-]+$/;

export function headingsOf(note: ParsedNote): Heading[] {
  const hidden = [...note.formulas, ...note.comments].sort((a, b) => a.start - b.start);
  const words = blanked(note.text, hidden, "\0");
  const taken = new Set<string>();
  return headingNodes(note).map(({ node, start, end }) => {
    const written = note.text.slice(start, end);
    const base = slug(shownText(node, words));
    let id = base;
    for (let count = 2; taken.has(id); count++) id = `${base}-${count}`;
    taken.add(id);
    const customId = CUSTOM_ID.exec(written)?.[1];
    return { names: [written.replace(CUSTOM_ID, ""), shownText(node, note.text)], customId, id };
  });
}

/** Removes each `{#id}`, which Joplin would show as text. */
export function customIdRewrites(note: ParsedNote): Rewrite[] {
  return headingNodes(note).flatMap(({ start, end }) => {
    const found = CUSTOM_ID.exec(note.text.slice(start, end));
    return found ? [{ start: start + found.index, end, parts: [] }] : [];
  });
}

/** The headings, each with the span of its text. A line of `=` in a formula only looks like one. */
function headingNodes({ tree, comments, formulas }: ParsedNote): (Span & { node: Nodes })[] {
  const displays = formulas.filter(({ display }) => display);
  return nodesOf(tree, "heading").flatMap((node) => {
    const [{ start }, first, last] = [spanOf(node), node.children[0], node.children.at(-1)];
    if (isWithin(comments, start) || isWithin(displays, start)) return [];
    return { node, start: first ? spanOf(first).start : 0, end: last ? spanOf(last).end : 0 };
  });
}

function shownText(heading: Nodes, text: string): string {
  let shown = "";
  for (const node of nodesOf(heading, "text", "inlineCode")) {
    const { start, end } = spanOf(node);
    shown +=
      node.type === "text" ? decodeEntities(unescapeText(text.slice(start, end))) : node.value;
  }
  const plain = shown
    .replace(/[\0\r\n]/g, "")
    .replace(CUSTOM_ID, "")
    .replace(BLOCK_ID, "");
  const labels = Array.from(wikilinksIn(plain), ({ start, end, isEmbed, path, part, alias }) => {
    const label = alias ? alias.slice(1) : (path + part).replaceAll("#", " > ");
    return { start, end, text: isEmbed ? "" : label };
  });
  return applyEdits(plain, labels);
}

/** Links leave out different signs of a heading, so only letters and digits are compared. */
function keyOf(name: string): string {
  return name
    .normalize()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/**
 * Gives Joplin's id for an anchor: Obsidian's `Heading#Subheading`, or a site's `heading-1`. If no
 * heading has it, the id is guessed from an anchor that `isText`. A block's `^id` then gives "".
 */
export function headingAnchor(headings: Heading[] = [], anchor: string, isText = true): string {
  let found: Heading | undefined;
  for (const name of anchor.split("#").filter((part) => /^[^^]/.test(part))) {
    found = headingNamed(headings, name.trim());
    if (found) headings = headings.slice(headings.indexOf(found) + 1);
  }
  if (found || !isText) return found?.id ?? anchor;
  const last = anchor.slice(anchor.lastIndexOf("#") + 1);
  return last.startsWith("^") ? "" : slug(last);
}

function headingNamed(headings: Heading[], name: string): Heading | undefined {
  const like = (text: string): Heading[] =>
    headings.filter(({ names }) => keyOf(text) && names.map(keyOf).includes(keyOf(text)));
  // Sites number the second heading of a name with 1.
  const [, repeated = "", count] = /^(.*)-(\d+)$/.exec(name) ?? [];
  return (
    headings.find(({ names, customId }) => customId === name || names.includes(name)) ??
    like(name)[0] ??
    like(repeated)[Number(count)]
  );
}
