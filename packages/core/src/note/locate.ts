import type { Code, Parents, Root, RootContent } from "mdast";
import { toString } from "mdast-util-to-string";
import { countPictureNames } from "../diagram/name.ts";
import { isDiagramLanguage } from "../diagram/read.ts";
import type { Note } from "../options/note.ts";
import { decodeEntities, unescapeText } from "../text/entities.ts";
import { closesFence, fenceLineAt } from "../text/fence-line.ts";
import { LINE_END, lineEnd, lineStart } from "../text/lines.ts";
import { commentsIn, isWithin } from "./comments.ts";
import { readEmbed, type Embed } from "./embed.ts";
import { escapeText } from "./escape.ts";
import type { FoundFences, PlacedFence } from "./fence.ts";
import { findImages } from "./images.ts";
import { findOwnEmbed, headingRole, type BlockRole } from "./ownership.ts";
import { eachLeaf, spanOf } from "./positions.ts";
import { findUndrawn } from "./undrawn.ts";

/** A diagram's fence in a Markdown tree. */
export interface FenceNode extends PlacedFence {
  code: Code;
  parent: Parents;
  /** The block that a new embed follows: the fence, its attributes, or a "Rendered" heading. */
  anchor: RootContent;
  /** The next two blocks after the anchor in the same parent. */
  siblings: RootContent[];
  /** The first block after the parent. */
  beyond: RootContent | undefined;
}

/** Finds the diagrams' fences, in order. `text` is what the tree was parsed from. */
export function findFenceNodes(tree: Root, text: string, note: Note): FoundFences<FenceNode> {
  const fences: FenceNode[] = [];
  eachLeaf(tree, (code, index, parent, beyond) => {
    if (code.type !== "code") return;
    const info = infoOf(code, text);
    if (!isDiagramLanguage(info, note.settings)) return;

    const following: RootContent[] = parent.children.slice(index + 1, index + 5);
    const own = findOwnEmbed(following, (block) => roleOf(block, text));
    const anchor = own.anchor ?? code;
    const next = following.indexOf(anchor) + 1;
    fences.push({
      info,
      body: code.value,
      line: code.position?.start.line ?? 1,
      closed: isClosed(code, text),
      start: lineStart(text, spanOf(code).start),
      end: lineEnd(text, spanOf(code).end),
      code,
      parent,
      anchor,
      siblings: following.slice(next, next + 2),
      beyond,
      embed: own.embed && embedIn(own.embed, text),
    });
  });
  const comments = fences.length > 0 ? commentsIn(tree, text, note) : [];
  const shown = fences.filter(({ code }) => !isWithin(comments, spanOf(code).start));
  const undrawn = findUndrawn(tree, text, note, shown);
  const plain = shown.flatMap(({ embed }) => embed ?? []);
  // Usually the note names no other picture, and all of its fences have their embeds, or none has.
  const isSettled = plain.length === 0 || plain.length === shown.length;
  if (shown.length === 0 || (isSettled && countPictureNames(text) === plain.length))
    return { fences: shown, images: plain, headings: [], undrawn };

  const { leading, ...images } = findImages(tree, text, note, plain);
  for (const fence of shown) {
    const [next] = fence.siblings;
    const embed = next?.position && !fence.embed ? leading.get(spanOf(next).start) : undefined;
    if (embed) Object.assign(fence, { embed, moved: true });
  }
  return { fences: shown, ...images, undrawn };
}

/** The info string with its backslash escapes, because `\"` must not end a quoted value. */
function infoOf(code: Code, text: string): string {
  const info = [code.lang, code.meta].filter(Boolean).join(" ");
  if (!/["'\\]/.test(info)) return info;
  const { start } = spanOf(code);
  const written = fenceLineAt(text, start)?.info.replace(/[ \t]+/, " ") ?? "";
  const decoded = decodeEntities(written).trim();
  return unescapeText(decoded) === info.trim() ? decoded : info.replaceAll("\\", "\\\\");
}

function roleOf(block: RootContent, text: string): BlockRole {
  if (block.type === "heading")
    return headingRole(block.position && text ? titleOf(block, text) : toString(block));
  if (block.data && "ofFence" in block.data) return "attributes";
  return embedIn(block, text) ? "embed" : "other";
}

/** A heading's title, if that is one word. Our own reader does not parse it. */
function titleOf(heading: RootContent, text: string): string {
  const { start, end } = spanOf(heading);
  return (
    /^(?:#+[ \t]+)?(\S*)(?:[ \t]+#+)?\s*(?:[\r\n][\s>]*[-=]+\s*)?$/.exec(
      text.slice(start, Math.min(end, start + 200)),
    )?.[1] ?? ""
  );
}

/** The embed is read from the note's text, so that every host's parser gives the same answer. */
function embedIn(block: RootContent, text: string): Embed | undefined {
  if (block.type !== "paragraph") return undefined;
  if (block.position && text !== "") return readEmbed(text, spanOf(block));
  // A node that a plugin made has no source text, so we write its Markdown here.
  const written = block.children
    .map((node) => {
      if (node.type === "image") {
        return `![${escapeText(node.alt ?? "")}](<${node.url}> "${escapeText(node.title ?? "")}")`;
      }
      return node.type === "break" ? "\n" : toString(node);
    })
    .join("");
  return readEmbed(written, { start: 0, end: written.length });
}

function isClosed(code: Code, text: string): boolean {
  const { start, end } = spanOf(code);
  const opening = fenceLineAt(text, start)?.mark;
  // A node that another plugin made has no source text, and counts as closed.
  if (!code.position || !opening) return true;
  const lastLine = text.slice(lineStart(text, end), end).replace(/^[ \t>]*/, "");
  const spanned = code.position.end.line - code.position.start.line;
  const contentLines = code.value === "" ? 0 : code.value.split(LINE_END).length;
  return spanned > contentLines && closesFence(opening, lastLine);
}
