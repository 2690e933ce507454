// Reads a note's blocks, line by line, into remark's tree without inline content or list nodes.
// It follows remark also where that departs from CommonMark. docs/architecture.md says why it is ours.

import type { Code, Root, RootContent } from "mdast";
import { decodeString } from "micromark-util-decode-string";
import { htmlBlockNames, htmlRawNames } from "micromark-util-html-tag-name";
import { LIMITS } from "../model/limits.ts";
import { Refusal } from "../model/problem.ts";
import { closesFence, fenceLineAt } from "../text/fence-line.ts";
import { lineEndAt } from "../text/lines.ts";
import { Line, type Position } from "./line.ts";

interface Dialect {
  /** MDX has no indented code. Its tags are read as paragraphs, so a mistake in one cannot stop us. */
  mdx: boolean;
  /** MkDocs indents the content of admonitions and tabs. They are read as quotes. */
  mkdocs: boolean;
}

/** The first line of an admonition or a tab of MkDocs: `!!! note`, `???+ tip` or `=== "Title"`. */
export const MKDOCS_OPENER = /(?:!!! |\?\?\?[+ ]|===[+! ])[ \t]*\S/y;

const CODE_INDENT = 4;
/** Each block but a paragraph starts with one of these. */
const BLOCK_SIGNS = "#*+-<=>[_`~!?0123456789";
const LIST_MARK = /(?:[-+*]|(\d{1,9})[.)])(?=([ \t]*(?![^\r\n]))|[ \t])/y;
const FOOTNOTE = /\[\^(?:\\[[\]\\]|[^ \t\r\n[\]\\]|\\(?![[\]\\])){1,999}\]:/y;
const HEADING = /#{1,6}(?![^ \t\r\n])/y;
const UNDERLINE = /(?:=+|-+)[ \t]*(?![^\r\n])/y;
const RULE = /([-*_])(?:[ \t]*\1){2,}[ \t]*(?![^\r\n])/y;
/** Kramdown's `{: .wide }` and Logseq's `collapsed:: true` belong to the block right above them. */
const ATTRIBUTES = /(?:\{:.*\}|[\w.-]+::(?: .*)?)[ \t]*(?![^\r\n])/y;
/** Obsidian's `^id` does too, even after an empty line. */
const BLOCK_ID = /\^[\w-]+[ \t]*(?![^\r\n])/y;
const DEFINITION =
  /\[(?!\s*\])(?:\\[^]|[^[\]\\]){1,999}\]:[ \t]*\n?(?:<(?:\\.|[^<>\\\n])*>|(?!<)(?:\\[()\\]|[^()\0- ]|\((?:\\.|[^()\\\0- ]|\([^()\0- ]*\))*\))+)(?:[ \t\n]+(?:"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|\((?:\\[^]|[^)\\])*\)))?[ \t]*(?:\n|$)/gy;

const RAW_TAG = htmlRawNames.join("|");
/** How each kind of HTML block starts, and what ends it. A blank line ends the others. */
const HTML: [RegExp, RegExp?][] = [
  [new RegExp(`<(?:${RAW_TAG})(?![^ \\t\\r\\n>])`, "iy"), new RegExp(`</(?:${RAW_TAG})>`, "i")],
  [/<!--/y, /-->/],
  [/<\?/y, /\?>/],
  [/<![a-z]/iy, />/],
  [/<!\[CDATA\[/y, /\]\]>/],
  [new RegExp(`</?(?:${htmlBlockNames.join("|")})(?:/>|(?![^ \\t\\r\\n>]))`, "iy")],
];
/** Any other tag starts a block only if it has its line to itself, and interrupts no paragraph. */
const LONE_TAG =
  /<(?:\/[a-z][a-z\d-]*[ \t]*|[a-z][a-z\d-]*(?:[ \t]+[a-z_:][\w.:-]*(?:[ \t]*=[ \t]*(?:"[^"\r\n]*"|'[^'\r\n]*'|[^ \t\r\n"'=<>`/]+))?)*[ \t]*\/?)>[ \t]*(?![^\r\n])/iy;

interface Block extends Omit<Code, "type"> {
  type: RootContent["type"];
  position: Position;
  children: Block[];
  spread?: boolean;
}

/** `width` is the columns by which the content is indented. A quote has marks instead. */
type Container = Block & { width?: number };

/** The block that further lines may join. */
type OpenBlock =
  | { kind: "fence"; block: Block; mark: string; indent: number; lineEnd: string }
  | { kind: "html" | "indented"; block: Block; closer?: RegExp }
  | { kind: "paragraph"; lines: Line[] };

export function parseBlocks(text: string, dialect: Dialect): Root {
  const reader = new BlockReader(text, dialect);
  const lineEnds = /\r\n?|\n|$/g;
  for (let [start, number] = [0, 1]; start < text.length; start = lineEnds.lastIndex)
    reader.read(new Line(text, start, lineEnds.exec(text)?.index ?? text.length, number++));
  reader.closeTo(0);
  return { type: "root", children: reader.blocks as RootContent[] };
}

class BlockReader {
  readonly blocks: Block[] = [];
  private readonly open: Container[] = [];
  private leaf: OpenBlock | undefined;

  constructor(
    private readonly text: string,
    private readonly dialect: Dialect,
  ) {}

  read(line: Line): void {
    const { open, leaf } = this;
    let depth = 0;
    for (const container of open) {
      const { isBlank } = line;
      if (!this.continues(container, open[depth - 1], line)) break;
      if (!isBlank) container.position.end = line.point();
      depth++;
    }
    const interrupts = depth === open.length && leaf !== undefined;
    if (interrupts && leaf.kind === "fence") this.addToFence(leaf, line);
    else if (interrupts && leaf.kind === "html") this.addToHtml(leaf, line);
    else {
      while (this.openContainer(line, depth, interrupts)) depth = open.length;
      this.readLeaf(line, depth);
    }
  }

  private continues(container: Container, outer: Container | undefined, line: Line): boolean {
    const { type, width, children, position } = container;
    if (width === undefined) return !this.isIndented(line) && line.takeQuoteMark();
    // In remark, one indentation serves a footnote and the footnotes right inside it.
    const isShared = outer?.type === type && line.indent === 0;
    if (type === "footnoteDefinition" && (line.isBlank || isShared)) return true;
    const isEmpty = type === "listItem" && children.length === 0 && !this.leaf;
    const isOver = line.indent < width || (isEmpty && line.number > position.start.line + 1);
    if (isOver && !line.isBlank) return false;
    line.skip(width);
    return true;
  }

  private openContainer(line: Line, depth: number, interrupts: boolean): boolean {
    if (!this.mayStartBlock(line)) return false;
    const position = line.position();
    const [type, width] = this.takeContainerMark(line, interrupts) ?? [];
    if (!type) return false;
    if (depth === LIMITS.containerDepth)
      throw new Refusal("limit", `line ${line.number}: blocks nest more than ${depth} deep`);
    this.closeTo(depth);
    this.open.push(Object.assign(this.add(type, position), { width }));
    return true;
  }

  /** Right below a paragraph or indented code, a list that `interrupts` must start with an item 1. */
  private takeContainerMark(line: Line, interrupts: boolean): [Block["type"], number?] | undefined {
    const { indent } = line;
    if (line.takeQuoteMark()) return ["blockquote"];
    const footnote = line.match(FOOTNOTE)?.[0];
    if (footnote) {
      line.take(footnote.length, Infinity);
      return ["footnoteDefinition", CODE_INDENT];
    }
    const isOpened = this.open.at(-1)?.position.start.offset === line.next;
    if (this.dialect.mkdocs && !isOpened && line.match(MKDOCS_OPENER))
      return ["blockquote", indent + CODE_INDENT];

    const [mark, number = "1", nothing] = line.match(LIST_MARK) ?? [];
    if (!mark || line.match(RULE)) return undefined;
    if (interrupts && (nothing !== undefined || number !== "1")) return undefined;
    line.take(mark.length, 0);
    const gap = line.isBlank || (line.indent > CODE_INDENT && !this.dialect.mdx) ? 1 : line.indent;
    line.skip(gap);
    return ["listItem", indent + mark.length + gap];
  }

  /** A line that lacks the marks of some open containers is lazy. Only a paragraph goes on in it. */
  private readLeaf(line: Line, depth: number): void {
    const { leaf } = this;
    const isLazy = depth < this.open.length;
    if (line.isBlank) {
      if (isLazy || leaf?.kind === "paragraph") this.closeTo(depth);
    } else if (this.mayStartBlock(line) && this.openLeaf(line, depth, isLazy)) return;
    else if (leaf?.kind === "paragraph") {
      leaf.lines.push(line);
      for (const { position } of this.open) position.end = line.point();
    } else if (leaf?.kind === "indented" && !isLazy && this.isIndented(line)) {
      leaf.block.position.end = line.point();
    } else {
      this.closeTo(depth);
      const block = this.isIndented(line) && this.add("code", line.position(line.restStart));
      if (!block) this.leaf = { kind: "paragraph", lines: [line] };
      else if (!isLazy) this.leaf = { kind: "indented", block };
    }
  }

  /** Opens a block that can end a paragraph, if one starts here. */
  private openLeaf(line: Line, depth: number, isLazy: boolean): boolean {
    const above = this.leaf?.kind === "paragraph" ? this.leaf.lines : undefined;
    if (above && !isLazy && line.match(UNDERLINE) && this.closeParagraph(above, line)) return true;
    const fence = fenceLineAt(this.text, line.next);
    const html = HTML.find(([opener]) => line.character === "<" && line.match(opener));
    const isLoneTag = !html && (!above || isLazy) && line.match(LONE_TAG);
    if (fence) {
      this.closeTo(depth);
      const [lang, meta] = fence.info.split(/[ \t]+(.*)/s).map((part) => decodeString(shown(part)));
      const block = Object.assign(this.add("code", line.position()), { lang, meta });
      this.leaf = { kind: "fence", block, mark: fence.mark, indent: line.indent, lineEnd: "" };
    } else if ((html ?? isLoneTag) && !this.dialect.mdx) {
      // remark keeps a lone tag in the containers of the paragraph above it.
      this.closeTo(isLoneTag && above && line.end < this.text.length ? this.open.length : depth);
      const block = this.add("html", line.position(line.restStart));
      this.leaf = { kind: "html", block, closer: html?.[1] };
      this.addToHtml(this.leaf, line);
    } else if (line.match(HEADING) ?? line.match(RULE)) {
      this.closeTo(depth);
      this.add(line.character === "#" ? "heading" : "thematicBreak", line.position());
    } else return false;
    return true;
  }

  private addToFence(leaf: OpenBlock & { kind: "fence" }, line: Line): void {
    leaf.block.position.end = line.point();
    if (!this.isIndented(line) && closesFence(leaf.mark, this.text, line.next))
      this.leaf = undefined;
    else {
      line.skip(leaf.indent);
      leaf.block.value += leaf.lineEnd + shown(line.rest());
      leaf.lineEnd = lineEndAt(this.text, line.end);
    }
  }

  private addToHtml({ block, closer }: { block: Block; closer?: RegExp }, line: Line): void {
    if (closer ?? !line.isBlank) block.position.end = line.point();
    if (closer ? closer.test(line.rest()) : line.isBlank) this.leaf = undefined;
  }

  closeTo(depth: number): void {
    if (this.leaf?.kind === "paragraph") this.closeParagraph(this.leaf.lines);
    this.leaf = undefined;
    this.open.length = depth;
  }

  /** Attributes or link definitions may come first. Gives false if they are all that is underlined. */
  private closeParagraph(lines: Line[], underline?: Line): boolean {
    let from = 0;
    const addLines = (type: Block["type"], count: number): Block => {
      const [first, last] = [lines[from], lines[(from += count) - 1] ?? underline] as [Line, Line];
      return this.add(type, { start: first.position().start, end: last.point() });
    };
    const above = this.siblings().at(-1);
    if (!underline && above?.lang) {
      const isAdjacent = above.position.end.line + 1 === lines[0]?.number;
      const isOfFence = (line?: Line): unknown =>
        line?.match(BLOCK_ID) ?? (isAdjacent && line?.match(ATTRIBUTES));
      const count = [...lines, undefined].findIndex((line) => !isOfFence(line));
      if (count > 0) addLines("paragraph", count).data = { ofFence: true };
    }
    const rest = lines[from]?.character === "[" ? lines.slice(from) : [];
    const content = rest.map(({ next, end }) => this.text.slice(next, end)).join("\n");
    for (const [found] of content.matchAll(DEFINITION))
      addLines("definition", found.trimEnd().split("\n").length);
    const hasText = from < lines.length;
    if (hasText)
      addLines(underline ? "heading" : "paragraph", lines.length - from + Number(!!underline));
    if (hasText) this.leaf = undefined;
    lines.length = 0;
    return hasText;
  }

  private add(type: Block["type"], position: Position): Block {
    const [parent, above] = [this.open.at(-1), this.siblings().at(-1)];
    if (parent?.type === "listItem" && above && position.start.line > above.position.end.line + 1) {
      // An empty line between items is their list's. In a quote, remark says so of any after an item.
      const isQuoted = this.open.some(({ width }) => width === undefined);
      const isListed = above.type === "listItem" || above.type === "footnoteDefinition";
      if (!isListed || !(isQuoted || type === "listItem")) parent.spread = true;
    }
    const block = { type, position, children: [], value: "" };
    this.siblings().push(block);
    return block;
  }

  private siblings(): Block[] {
    return this.open.at(-1)?.children ?? this.blocks;
  }

  private mayStartBlock(line: Line): boolean {
    return !line.isBlank && !this.isIndented(line) && BLOCK_SIGNS.includes(line.character);
  }

  private isIndented({ indent }: Line): boolean {
    return indent >= CODE_INDENT && !this.dialect.mdx;
  }
}

function shown(text: string): string {
  return text.replaceAll("\0", "\ufffd");
}
